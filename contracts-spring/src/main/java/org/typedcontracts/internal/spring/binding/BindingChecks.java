package org.typedcontracts.internal.spring.binding;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;

/** Checks bound configuration, and hands the web adapters to the classes for their kind. */
public final class BindingChecks implements BeanPostProcessor {
  private static final String ADAPTER = ".method.annotation.RequestMappingHandlerAdapter";

  private final ConfigurableListableBeanFactory beans;

  private BindingChecks(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  /** Adds the checks to a context, whichever web framework it has, if any. */
  public static void installIn(ConfigurableListableBeanFactory beans) {
    beans.addBeanPostProcessor(new BindingChecks(beans));
    if (ClassUtils.isPresent(
        "org.springframework.web.bind.WebDataBinder", beans.getBeanClassLoader())) {
      beans.registerSingleton(FieldErrors.class.getName(), new FieldErrors());
    }
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    // By name, since an application has one of the two at most.
    for (Class<?> type = bean.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals("org.springframework.web.servlet.mvc" + ADAPTER)) {
        ServletBinding.installIn(bean);
      } else if (type.getName().equals("org.springframework.web.reactive.result" + ADAPTER)) {
        ReactiveBinding.installIn(bean);
      }
    }
    // Boot has dozens of its own, which hold nothing with a contract.
    if (!bean.getClass().getName().startsWith("org.springframework.boot.")
        && isConfiguration(bean, name)) {
      BoundObjects.check(bean);
    }
    return bean;
  }

  private boolean isConfiguration(Object bean, String name) {
    return beans.containsBeanDefinition(name)
        ? beans.findAnnotationOnBean(name, ConfigurationProperties.class, false) != null
        : AnnotatedElementUtils.hasAnnotation(bean.getClass(), ConfigurationProperties.class);
  }
}
