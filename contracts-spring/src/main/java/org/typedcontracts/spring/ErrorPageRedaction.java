package org.typedcontracts.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.Errors;
import org.typedcontracts.ContractViolation;

/**
 * Keeps a violation's message, which shows arguments and fields, off Boot's error page. Devtools
 * puts messages and stack traces there without being asked.
 */
final class ErrorPageRedaction implements BeanPostProcessor {
  static final String MESSAGE = "A contract was violated.";

  /** The interface has one package for servlets and one for WebFlux, and Boot 4 moved both. */
  private static final Pattern ERROR_ATTRIBUTES =
      Pattern.compile("org\\.springframework\\.boot\\.web.*\\.ErrorAttributes");

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    for (Class<?> face : ClassUtils.getAllInterfacesAsSet(bean)) {
      if (face.getName().endsWith("ErrorAttributes")
          && ERROR_ATTRIBUTES.matcher(face.getName()).matches()) {
        return redacting(bean, face);
      }
    }
    return bean;
  }

  private static Object redacting(Object attributes, Class<?> face) {
    Method getError =
        Stream.of(face.getMethods())
            .filter(method -> method.getName().equals("getError"))
            .findFirst()
            .orElseThrow();
    ProxyFactory factory = new ProxyFactory(attributes);
    // A subclass can still be injected by its class, but final methods would bypass the advice.
    factory.setProxyTargetClass(canSubclass(attributes.getClass()));
    factory.addAdvice((MethodInterceptor) call -> redact(call, attributes, getError));
    return factory.getProxy(attributes.getClass().getClassLoader());
  }

  private static boolean canSubclass(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !Proxy.isProxyClass(type)
        && Stream.of(type.getMethods())
            .filter(method -> method.getDeclaringClass() != Object.class)
            .noneMatch(method -> Modifier.isFinal(method.getModifiers()));
  }

  private static @Nullable Object redact(MethodInvocation call, Object attributes, Method getError)
      throws Throwable {
    Object result = call.proceed();
    if (call.getMethod().getName().equals("getErrorAttributes")
        && result instanceof Map<?, ?> model
        && ReflectionUtils.invokeMethod(getError, attributes, call.getArguments()[0])
            instanceof Throwable error
        && holdsViolation(error, Collections.newSetFromMap(new IdentityHashMap<>()))) {
      Map<Object, Object> redacted = new LinkedHashMap<>(model);
      redacted.replace("message", MESSAGE);
      redacted.remove("trace");
      redacted.remove("errors");
      return redacted;
    }
    return result;
  }

  private static boolean holdsViolation(Throwable error, Set<Throwable> seen) {
    return error instanceof ContractViolation
        || (seen.add(error) && within(error).anyMatch(inner -> holdsViolation(inner, seen)));
  }

  /** Data binding keeps what a setter threw among its errors, and not as a cause. */
  private static Stream<Throwable> within(Throwable error) {
    Stream<Throwable> fromBinding =
        error instanceof Errors binding
            ? binding.getAllErrors().stream()
                .filter(rejected -> rejected.contains(Throwable.class))
                .map(rejected -> rejected.unwrap(Throwable.class))
            : Stream.empty();
    return Stream.concat(
        Stream.concat(Stream.ofNullable(error.getCause()), Stream.of(error.getSuppressed())),
        fromBinding);
  }
}
