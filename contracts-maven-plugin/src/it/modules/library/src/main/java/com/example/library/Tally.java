package com.example.library;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;

/** An aspect that Spring accepts and ajc rejects. */
@Aspect
@Contracted
@Invariant("calls >= 0")
public abstract class Tally {
  private int calls;

  @Before("bean(*Queue)")
  void count() {
    calls++;
  }

  public int calls() {
    return calls;
  }

  /** Only its supertype shows what it is. */
  public static class Daily extends Tally {}
}
