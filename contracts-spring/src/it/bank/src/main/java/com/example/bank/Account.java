package com.example.bank;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.SkipInvariants;

@Entity
@Contracted
@Invariant({"!owner.isEmpty()", "balance >= 0"})
public class Account {
  @Id private String owner = "";
  private long balance;

  @SkipInvariants // JPA fills in the fields afterwards.
  protected Account() {}

  public Account(String owner, long balance) {
    this.owner = owner;
    this.balance = balance;
  }

  public long balance() {
    return balance;
  }

  @Ensures("balance == old(balance) + amount")
  public void book(long amount) {
    balance += amount;
  }
}
