package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** The client's type in the workloads that call through an interface. */
@Contracted
@Invariant("balance() >= 0")
public interface Account {
  long balance();

  @Requires({"amount > 0", "amount <= balance()"})
  @Ensures("balance() == old(balance()) - amount")
  void withdraw(long amount);
}
