package org.typedcontracts.demo;

import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

/** Accepts more than {@link Account} does. */
public class PremiumAccount extends BasicAccount {
  @Requires({"0 <= amount && amount <= 5000", "amount <= balance()"})
  @Ensures("balance() == old(balance()) - amount")
  @Override
  public void withdraw(long amount) {
    debit(amount);
  }
}
