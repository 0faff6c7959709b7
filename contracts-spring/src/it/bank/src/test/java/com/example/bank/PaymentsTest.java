package com.example.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PreconditionViolation;

@SpringBootTest
public class PaymentsTest extends AbstractTestNGSpringContextTests {
  @Autowired private Payments payments;
  @Autowired private Accounts accounts;
  @Autowired private TransferCounter counter;

  @Test
  public void aLimitThatTheInterfaceDoesNotStateIsTheHierarchysFault() {
    assertThatExceptionOfType(PreconditionViolation.class)
        .isThrownBy(() -> payments.transfer("ada", "bob", 2000))
        .matches(violation -> violation.blame() == Blame.HIERARCHY);
  }

  @Test
  public void anOverdraftRollsTheTransferBack() {
    counter.count("nobody"); // A woven class may call an aspect.
    assertThatExceptionOfType(InvariantViolation.class)
        .isThrownBy(() -> payments.transfer("bob", "ada", 500));

    assertThat(accounts.findAll()).extracting(Account::balance).containsOnly(5000L, 100L);
  }
}
