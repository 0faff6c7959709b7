package org.typedcontracts.demo;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** What a teller knows of any account. */
@Contracted
@Invariant("balance() >= 0")
public interface Account {
  /** The money in the account. */
  long balance();

  /** Takes exactly {@code amount} out. */
  @Requires({"0 <= amount && amount <= 1000", "amount <= balance()"})
  @Ensures("balance() == old(balance()) - amount")
  void withdraw(long amount);
}
