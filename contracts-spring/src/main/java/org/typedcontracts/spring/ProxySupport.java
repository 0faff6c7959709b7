package org.typedcontracts.spring;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.typedcontracts.internal.spring.InterfaceChecks;
import org.typedcontracts.internal.spring.WovenAspectAdvisors;

/** Hands Spring's proxies, and the bean that creates them, to the code that adapts them. */
final class ProxySupport implements InstantiationAwareBeanPostProcessor {
  /** By name, since the class cannot be linked without aspectjweaver. */
  private static final String ASPECT_PROXY_CREATOR =
      "org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator";

  private final BeanFactory beans;

  ProxySupport(BeanFactory beans) {
    this.beans = beans;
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
