package org.typedcontracts.internal.spring;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator;
import org.springframework.aop.aspectj.annotation.MetadataAwareAspectInstanceFactory;
import org.springframework.aop.aspectj.annotation.ReflectiveAspectJAdvisorFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps a user's {@code @Aspect} working once it calls a contracted type. Weaving that call gives
 * the class a field named {@code ajc$...}. Spring concludes that AspectJ has applied the aspect
 * itself, and silently leaves it off every bean that has such a field too.
 */
@SuppressWarnings("serial")
public final class WovenAspectAdvisors extends ReflectiveAspectJAdvisorFactory {
  private WovenAspectAdvisors(BeanFactory beans) {
    super(beans);
  }

  /** Takes effect only on a proxy creator that has not yet been given its bean factory. */
  public static void installIn(Object proxyCreator, BeanFactory beans) {
    ((AnnotationAwareAspectJAutoProxyCreator) proxyCreator)
        .setAspectJAdvisorFactory(new WovenAspectAdvisors(beans));
  }

  @Override
  public @Nullable Advisor getAdvisor(
      Method advice, MetadataAwareAspectInstanceFactory aspect, int order, String name) {
    Advisor advisor = super.getAdvisor(advice, aspect, order, name);
    if (advisor != null && !isAppliedByAspectj(aspect.getAspectMetadata().getAspectClass())) {
      AspectJExpressionPointcut pointcut =
          PrivateFields.valueOf(advisor, AspectJExpressionPointcut.class);
      Field conclusion =
          ReflectionUtils.findField(AspectJExpressionPointcut.class, "aspectCompiledByAjc");
      if (pointcut != null && conclusion != null) {
        ReflectionUtils.makeAccessible(conclusion);
        ReflectionUtils.setField(conclusion, pointcut, false);
      }
    }
    return advisor;
  }

  /** The weaver adds this method to the aspects that it applies, and to no others. */
  private static boolean isAppliedByAspectj(Class<?> aspect) {
    return Stream.of(aspect.getMethods()).anyMatch(method -> method.getName().equals("aspectOf"));
  }
}
