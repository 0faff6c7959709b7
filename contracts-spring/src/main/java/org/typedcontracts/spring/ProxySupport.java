package org.typedcontracts.spring;

import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.typedcontracts.internal.neighbours.SpringAspects;
import org.typedcontracts.internal.spring.InterfaceChecks;
import org.typedcontracts.internal.spring.WovenAspectAdvisors;

/** Hands Spring's proxies, and the bean that creates them, to the code that adapts them. */
final class ProxySupport implements InstantiationAwareBeanPostProcessor {
  /** By name, since the class cannot be linked without aspectjweaver. */
  private static final String ASPECT_PROXY_CREATOR =
      "org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator";

  private final ConfigurableListableBeanFactory beans;

  private ProxySupport(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  /** Does nothing the second time. */
  static void installIn(ConfigurableListableBeanFactory beans) {
    String name = ProxySupport.class.getName();
    if (!beans.containsSingleton(name)) {
      beans.registerSingleton(name, new Object());
      beans.addBeanPostProcessor(new ProxySupport(beans));
      SpringAspects.countGuardedContext(1);
      if (beans instanceof DefaultSingletonBeanRegistry registry) {
        registry.registerDisposableBean(name, () -> SpringAspects.countGuardedContext(-1));
      }
    }
  }

  @Override
  public boolean postProcessAfterInstantiation(Object bean, String name) {
    if (bean.getClass().getName().equals(ASPECT_PROXY_CREATOR)) {
      WovenAspectAdvisors.installIn(bean, beans);
    }
    return true;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    InterfaceChecks.addTo(bean);
    return bean;
  }
}
