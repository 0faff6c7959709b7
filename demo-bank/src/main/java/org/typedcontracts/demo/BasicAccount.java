package org.typedcontracts.demo;

import org.typedcontracts.Contracted;

/** Declares nothing, and so has the contract of {@link Account}. */
@Contracted
public class BasicAccount implements Account {
  private long balance = 10_000;

  @Override
  public long balance() {
    return balance;
  }

  @Override
  public void withdraw(long amount) {
    debit(amount);
  }

  /** Lowers the balance. */
  protected final void debit(long amount) {
    balance -= amount;
  }
}
