package org.typedcontracts.internal.spring;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator;
import org.springframework.aop.aspectj.annotation.MetadataAwareAspectInstanceFactory;
import org.springframework.aop.aspectj.annotation.ReflectiveAspectJAdvisorFactory;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.typedcontracts.internal.neighbours.SpringAspects;

/** Keeps Spring's aspects on beans that are woven and not linked; see {@link SpringAspects}. */
@SuppressWarnings("serial")
public final class WovenAspectAdvisors extends ReflectiveAspectJAdvisorFactory {
  private final transient ListableBeanFactory beans;

  private WovenAspectAdvisors(ListableBeanFactory beans) {
    super(beans);
    this.beans = beans;
  }

  /** Takes effect only on a proxy creator that has not yet been given its bean factory. */
  public static void installIn(Object proxyCreator, ListableBeanFactory beans) {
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

  /**
   * Having {@code aspectOf()} proves nothing: Micrometer's aspects have it wherever they are used.
   */
  private boolean isAppliedByAspectj(Class<?> aspect) {
    if (Stream.of(aspect.getMethods()).noneMatch(method -> method.getName().equals("aspectOf"))) {
      return false;
    }
    boolean atLoadTime =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(
                argument -> argument.matches("-javaagent:.*(aspectjweaver|spring-instrument).*"));
    return atLoadTime
        || Stream.of(beans.getBeanDefinitionNames())
            .map(this::classOf)
            .filter(Objects::nonNull)
            .anyMatch(type -> type != aspect && callsAdviceOf(type, aspect));
  }

  private @Nullable Class<?> classOf(String bean) {
    try {
      Class<?> type = beans.getType(bean, false);
      return type == null ? null : ClassUtils.getUserClass(type);
    } catch (BeansException unknownYet) {
      return null;
    }
  }

  private static boolean callsAdviceOf(Class<?> type, Class<?> aspect) {
    try (InputStream in = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
      String bytes = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      // A @Bean method may have that descriptor too, and nobody wove it for being one.
      return bytes.contains("aspectOf")
          && bytes.contains("()" + aspect.descriptorString())
          && Stream.of(ReflectionUtils.getDeclaredMethods(type))
              .noneMatch(method -> method.getReturnType() == aspect);
    } catch (IOException e) {
      return false;
    }
  }
}
