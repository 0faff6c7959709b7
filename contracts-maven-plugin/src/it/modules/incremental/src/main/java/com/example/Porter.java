package com.example;

import org.typedcontracts.PreconditionViolation;

public class Porter {
  public boolean opens(int code) {
    try {
      new Door().open(code);
      return true;
    } catch (PreconditionViolation rejected) {
      return false;
    }
  }
}
