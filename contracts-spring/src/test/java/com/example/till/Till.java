package com.example.till;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted
public interface Till {
  @Requires({"Seen.clause(\"Till.pre\")", "amount > 0"})
  @Ensures("Seen.clause(\"Till.post\")")
  long take(long amount);
}
