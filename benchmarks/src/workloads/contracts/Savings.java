package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** A server with a precondition and an invariant of its own. */
@Contracted
@Invariant("limit > 0")
public class Savings implements Account {
  long balance = Long.MAX_VALUE;
  long limit = 1000;

  @Override
  public long balance() {
    return balance;
  }

  @Requires({"amount > 0", "amount <= limit"})
  @Override
  public void withdraw(long amount) {
    balance -= amount;
  }
}
