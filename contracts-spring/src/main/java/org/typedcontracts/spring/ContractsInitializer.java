package org.typedcontracts.spring;

import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.typedcontracts.internal.spring.binding.BindingChecks;
import org.typedcontracts.runtime.v3.Companions;

/**
 * Installs what every application needs. It is no auto-configuration, because that comes too late
 * for the first beans and is left out of test slices.
 */
final class ContractsInitializer
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  static {
    Companions.admitFromClassPath();
  }

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    // By then @PropertySource and a test's @DynamicPropertySource have added their sources.
    context.addBeanFactoryPostProcessor(beans -> install(beans, context.getEnvironment()));
  }

  private static void install(
      ConfigurableListableBeanFactory beans, ConfigurableEnvironment environment) {
    ContextSettings settings = new ContextSettings(BoundProperties.of(environment));
    settings.open();
    beans.registerSingleton(ContextSettings.BEAN, settings);
    if (beans instanceof DefaultSingletonBeanRegistry registry) {
      // The first to be registered is the last to be destroyed.
      registry.registerDisposableBean(ContextSettings.BEAN, settings::close);
    }

    // Spring finds this one by its types, both as a post-processor and as a lifecycle.
    beans.registerSingleton(WeavingCheck.class.getName(), new WeavingCheck(beans));
    beans.addBeanPostProcessor(new ErrorPageRedaction());
    ProxySupport.installIn(beans);
    BindingChecks.installIn(beans);
  }
}
