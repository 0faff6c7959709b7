package org.typedcontracts.internal.hooks;

import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** The JUnit Platform finds this as a service. */
public final class JUnitListener implements TestExecutionListener {
  /** For the service loader. */
  public JUnitListener() {}

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    Core.warnOfForgottenWeaving();
  }
}
