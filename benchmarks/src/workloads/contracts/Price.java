package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Part of {@link Construction}. */
@Contracted
@Invariant("cents > 0")
public class Price {
  final long cents;

  @Requires("amount > 0")
  @Ensures("cents == amount")
  public Price(long amount) {
    cents = amount;
  }
}
