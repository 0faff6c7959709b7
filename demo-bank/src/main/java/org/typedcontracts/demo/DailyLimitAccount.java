package org.typedcontracts.demo;

import org.typedcontracts.Requires;

/** The paper's Example 3: it demands more than {@link Account} does, of state that only it has. */
@SuppressWarnings("UnusedVariable") // Error Prone cannot see that a clause reads the fields.
public class DailyLimitAccount extends BasicAccount {
  private final int maxDailyWithdrawals;
  private int withdrawalsToday;

  /** An account that has been used {@code withdrawalsToday} times today. */
  @Requires("maxDailyWithdrawals > 0")
  public DailyLimitAccount(int maxDailyWithdrawals, int withdrawalsToday) {
    this.maxDailyWithdrawals = maxDailyWithdrawals;
    this.withdrawalsToday = withdrawalsToday;
  }

  @Requires({"inherited()", "withdrawalsToday < maxDailyWithdrawals"})
  @Override
  public void withdraw(long amount) {
    withdrawalsToday++;
    debit(amount);
  }
}
