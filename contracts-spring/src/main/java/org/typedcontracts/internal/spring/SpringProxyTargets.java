package org.typedcontracts.internal.spring;

import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.target.EmptyTargetSource;
import org.springframework.cglib.proxy.Callback;
import org.springframework.cglib.proxy.Factory;
import org.typedcontracts.internal.neighbours.ProxyTargets;

/** Finds the object behind a Spring AOP proxy, wherever asking for it changes nothing. */
public final class SpringProxyTargets implements ProxyTargets {
  /** For the service loader. */
  public SpringProxyTargets() {}

  @Override
  public @Nullable Object targetOf(Object proxy) {
    Advised configuration = configurationOf(proxy);
    if (configuration == null) {
      return null;
    }
    TargetSource source = configuration.getTargetSource();
    if (source instanceof EmptyTargetSource) {
      return proxy;
    }
    if (!TargetSources.repeatsItsTarget(source)) {
      return null;
    }
    Object target = fetch(source);
    // Spring Data answers queries in interceptors, so its base class is not what serves a call.
    boolean servesItself =
        target == null || (Repositories.isProxy(proxy) && !(target instanceof SpringProxy));
    return servesItself ? proxy : target;
  }

  /** What a Spring proxy was made from, even if it is opaque; null for any other object. */
  public static @Nullable Advised configurationOf(Object object) {
    // One test for most: the JVM remembers only the last interface that a class was tested for.
    if (object instanceof Advised advised && !(advised instanceof AdvisedSupport)) {
      return advised;
    }
    if (!(object instanceof SpringProxy)) {
      return null;
    }
    if (Proxy.isProxyClass(object.getClass())) {
      return PrivateFields.valueOf(Proxy.getInvocationHandler(object), Advised.class);
    }
    Callback advice = object instanceof Factory subclass ? subclass.getCallback(0) : null;
    return advice == null ? null : PrivateFields.valueOf(advice, Advised.class);
  }

  /** A failure here is the one that the proxy was about to meet, so it goes to the caller. */
  private static @Nullable Object fetch(TargetSource source) {
    try {
      return source.getTarget();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new UndeclaredThrowableException(e);
    }
  }
}
