package com.example.till;

import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Its invariant fails on a proxy's empty fields. */
@Contracted
@Invariant("takings != null")
public class SmallTill implements Till {
  private final List<Long> takings = new ArrayList<>();
  private final long limit = Long.parseLong("100");

  @Override
  @Requires({"Seen.clause(\"SmallTill.pre\")", "amount <= limit"})
  @Ensures("Seen.clause(\"SmallTill.post\")")
  public long take(long amount) {
    takings.add(amount);
    return amount;
  }

  @Requires({"Seen.clause(\"twice.pre\")", "2 * amount <= limit"})
  public final long twice(long amount) {
    return 2 * amount;
  }
}
