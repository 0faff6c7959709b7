package org.typedcontracts.spring;

import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.typedcontracts.runtime.v3.Companions;

/**
 * Gives {@link ProxySupport} to the contexts of tests that {@code SpringApplication} does not make.
 */
final class TestContextProxies implements ContextCustomizerFactory {
  static {
    Companions.admitFromClassPath();
  }

  /** All are equal, so that tests go on sharing their contexts. */
  private record Customizer() implements ContextCustomizer {
    @Override
    public void customizeContext(
        ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
      context.addBeanFactoryPostProcessor(ProxySupport::installIn);
    }
  }

  @Override
  public ContextCustomizer createContextCustomizer(
      Class<?> test, List<ContextConfigurationAttributes> attributes) {
    return new Customizer();
  }
}
