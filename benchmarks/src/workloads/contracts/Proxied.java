package work;

import java.util.function.LongUnaryOperator;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.framework.ProxyFactory;

/**
 * The call of {@link Interface}, through a Spring proxy with one interceptor that only proceeds.
 */
public class Proxied implements LongUnaryOperator, MethodInterceptor {
  private final Account account = proxy();

  private Account proxy() {
    ProxyFactory factory = new ProxyFactory(new Savings());
    factory.setProxyTargetClass(true);
    factory.addAdvice(this);
    return (Account) factory.getProxy(Account.class.getClassLoader());
  }

  @Override
  public Object invoke(MethodInvocation call) throws Throwable {
    return call.proceed();
  }

  @Override
  public long applyAsLong(long n) {
    account.withdraw(n);
    return n;
  }
}
