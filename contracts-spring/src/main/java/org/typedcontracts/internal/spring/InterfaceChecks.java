package org.typedcontracts.internal.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.target.EmptyTargetSource;
import org.springframework.aop.target.SingletonTargetSource;
import org.typedcontracts.internal.eval.CallStack;
import org.typedcontracts.internal.eval.Calls;
import org.typedcontracts.internal.eval.Site;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;

/**
 * Stands in for the woven body that a repository or an HTTP interface does not have. Without it, a
 * call from no woven call site, such as {@code ids.map(repository::find)}, would go unchecked.
 */
public final class InterfaceChecks implements MethodInterceptor {
  private final Object proxy;
  private final Map<Method, Site> sites = new ConcurrentHashMap<>();

  private InterfaceChecks(Object proxy) {
    this.proxy = proxy;
  }

  /** Adds the checks to a bean if it is a proxy that itself implements a contracted interface. */
  public static void addTo(Object bean) {
    Advised configuration = SpringProxyTargets.configurationOf(bean);
    if (configuration != null
        && !configuration.isFrozen()
        && Proxy.isProxyClass(bean.getClass())
        && servesItself(bean, configuration.getTargetSource())
        && Types.takesPart(bean.getClass())
        && Arrays.stream(configuration.getAdvisors())
            .noneMatch(advisor -> advisor.getAdvice() instanceof InterfaceChecks)) {
      configuration.addAdvice(0, new InterfaceChecks(bean));
    }
  }

  private static boolean servesItself(Object proxy, TargetSource source) {
    return source instanceof EmptyTargetSource
        || (source instanceof SingletonTargetSource single
            && !(single.getTarget() instanceof SpringProxy)
            && Repositories.isProxy(proxy));
  }

  @Override
  public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
    CallStack stack = CallStack.current();
    Method method = invocation.getMethod();
    if (GlobalSettings.isDormant() || stack.isSuspended() || isCheckedFurtherIn(method)) {
      return invocation.proceed();
    }
    Level level = stack.level();
    Object before = level.object;
    try {
      Check check = Calls.atBody(level, sites.computeIfAbsent(method, this::siteOf), proxy);
      return checked(level, check.open(level, proxy), invocation);
    } finally {
      stack.depth = level.index;
      level.object = before;
    }
  }

  /** A bridge calls the proxy again. */
  private static boolean isCheckedFurtherIn(Method method) {
    return method.isDefault() && (method.isBridge() || Weaving.checksItself(method));
  }

  private Site siteOf(Method method) {
    return Site.ofMethod(proxy.getClass(), method.getName(), List.of(method.getParameterTypes()));
  }

  private @Nullable Object checked(Level level, Check check, MethodInvocation invocation)
      throws Throwable {
    @Nullable Object[] a = Clauses.spread(invocation.getArguments());
    Object old = check.enter(level, proxy, a[0], a[1], a[2], a[3], a[4], a[5]);
    if (old instanceof Check.Served served) {
      return served.result();
    }
    Object result;
    try {
      result = invocation.proceed();
    } catch (Exception thrown) {
      check.exit(level, proxy, a[0], a[1], a[2], a[3], a[4], a[5], old, new Thrown(thrown));
      throw thrown;
    }
    check.exit(level, proxy, a[0], a[1], a[2], a[3], a[4], a[5], old, result);
    return result;
  }
}
