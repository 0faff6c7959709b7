package org.typedcontracts.spring;

import java.util.function.Consumer;
import org.springframework.core.Ordered;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestExecutionListener;

/**
 * Gives each Spring test the settings of its own context. Spring caches test contexts, so several
 * are open at once, and they stay open while tests without Spring run.
 */
final class TestContextSettings implements TestExecutionListener, Ordered {
  @Override
  public int getOrder() {
    // After the listener that injects the test instance, and so loads the context.
    return 2100;
  }

  @Override
  public void prepareTestInstance(TestContext test) {
    withSettings(test, ContextSettings::resume);
  }

  @Override
  public void beforeTestMethod(TestContext test) {
    withSettings(test, ContextSettings::resume);
  }

  @Override
  public void afterTestClass(TestContext test) {
    withSettings(test, ContextSettings::close);
  }

  private static void withSettings(TestContext test, Consumer<ContextSettings> action) {
    if (test.hasApplicationContext()
        && test.getApplicationContext().containsBean(ContextSettings.BEAN)) {
      action.accept(
          test.getApplicationContext().getBean(ContextSettings.BEAN, ContextSettings.class));
    }
  }
}
