package com.example.bank;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.stereotype.Component;

/** An ordinary Spring aspect, which calls a contracted bean of its own. */
@Aspect
@Component
public class TransferCounter {
  private final Counter attempts;
  private final Accounts accounts;

  public TransferCounter(MeterRegistry registry, Accounts accounts) {
    this.attempts = registry.counter("bank.transfers");
    this.accounts = accounts;
  }

  @Before("bean(*Payments) && execution(* transfer(..)) && args(from, ..)")
  void count(String from) {
    if (accounts.existsById(from)) {
      attempts.increment();
    }
  }
}
