package com.example.bank;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/** Has two faults to find: it demands more than its interface, and it allows an overdraft. */
@Service
@Contracted
public class LimitedPayments implements Payments {
  private final Accounts accounts;
  private final long limit;

  public LimitedPayments(Accounts accounts) {
    this.accounts = accounts;
    this.limit = 1000;
  }

  @Override
  @Transactional
  @Requires({"inherited()", "amount <= limit"})
  public void transfer(String from, String to, long amount) {
    accounts.getReferenceById(to).book(amount);
    accounts.flush();
    accounts.getReferenceById(from).book(-amount);
  }
}
