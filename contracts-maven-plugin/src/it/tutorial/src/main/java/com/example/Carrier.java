package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted
public interface Carrier {
  @Requires({"kilos > 0", "kilos <= 30"})
  @Ensures("result > 0")
  long price(int kilos);
}
