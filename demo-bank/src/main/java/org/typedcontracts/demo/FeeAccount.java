package org.typedcontracts.demo;

import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

/** The example of the paper's section 7.1: it promises something else than {@link Account} does. */
public class FeeAccount extends BasicAccount {
  private static final long FEE = 2;

  @Requires("inherited() && amount + FEE <= balance()")
  @Ensures("balance() == old(balance()) - amount - FEE")
  @Override
  public void withdraw(long amount) {
    debit(amount + FEE);
  }
}
