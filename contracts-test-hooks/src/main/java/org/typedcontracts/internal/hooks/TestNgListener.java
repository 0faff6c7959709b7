package org.typedcontracts.internal.hooks;

import org.testng.IExecutionListener;

/** TestNG finds this as a service. */
public final class TestNgListener implements IExecutionListener {
  /** For the service loader. */
  public TestNgListener() {}

  @Override
  public void onExecutionFinish() {
    Core.warnOfForgottenWeaving();
  }
}
