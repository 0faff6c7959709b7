package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted
public interface Carrier {
  @Ensures("result >= 2")
  int maxKilos();

  @Requires({"kilos > 0", "kilos <= maxKilos()"})
  @Ensures("result > 0")
  long price(int kilos);
}
