package org.typedcontracts.internal.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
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
import org.typedcontracts.internal.advice.AdvisedCalls;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;

/**
 * Stands in for the woven body that a repository or an HTTP interface does not have. Without it, a
 * call from no woven call site, such as {@code ids.map(repository::find)}, would go unchecked.
 */
public final class InterfaceChecks implements MethodInterceptor {
  private final Object proxy;
  private final Map<Method, ServerSite> sites = new ConcurrentHashMap<>();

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
    Method method = invocation.getMethod();
    return isCheckedFurtherIn(method)
        ? invocation.proceed()
        : AdvisedCalls.around(
            sites.computeIfAbsent(method, this::siteOf),
            proxy,
            invocation.getArguments(),
            invocation::proceed);
  }

  /** A bridge calls the proxy again. */
  private static boolean isCheckedFurtherIn(Method method) {
    return method.isDefault() && (method.isBridge() || Weaving.checksItself(method));
  }

  private ServerSite siteOf(Method method) {
    return new ServerSite(
        new MemberName(
            proxy.getClass(),
            method.getName(),
            MemberName.descriptorOf(method.getParameterTypes())),
        Phase.WHOLE);
  }
}
