package work;

import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Part of {@link FourReceivers}. */
@Invariant("limit < 5000")
public class Stricter extends Savings {
  @Requires({"amount > 0", "amount < limit"})
  @Override
  public void withdraw(long amount) {
    balance -= amount;
  }
}
