package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.example.till.Gate;
import com.example.till.Seen;
import com.example.till.SmallTill;
import com.example.till.Till;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.DelegatingIntroductionInterceptor;
import org.springframework.aop.target.HotSwappableTargetSource;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.PreconditionViolation;

/** Every shape of Spring AOP proxy, made by hand. */
public class ProxiesTest {
  /** One call through {@code Till}: the postcondition is the client's. */
  static final List<String> AS_TILL = List.of("Till.pre", "SmallTill.pre", "Till.post");

  /** One call with the server as its own client. */
  static final List<String> AS_ITSELF = List.of("SmallTill.pre", "SmallTill.post");

  enum Shape {
    JDK,
    CGLIB,
    OPAQUE_JDK,
    OPAQUE_CGLIB;

    Till around(Till target, MethodInterceptor advice) {
      ProxyFactory factory = new ProxyFactory(target);
      factory.setProxyTargetClass(this == CGLIB || this == OPAQUE_CGLIB);
      factory.setOpaque(this == OPAQUE_JDK || this == OPAQUE_CGLIB);
      factory.addAdvice(advice);
      return (Till) factory.getProxy();
    }

    Till around(Till target) {
      return around(target, MethodInvocation::proceed);
    }
  }

  @DataProvider
  Object[] shapes() {
    return Shape.values();
  }

  @Test(dataProvider = "shapes")
  public void theTargetIsCheckedOnceWithTheCallersView(Shape shape) {
    Till till = shape.around(new SmallTill());

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
  }

  @Test(dataProvider = "shapes")
  public void aViolationNamesTheTargetAndTheCallerOfTheProxy(Shape shape) {
    Till till = shape.around(new SmallTill());

    assertThatExceptionOfType(PreconditionViolation.class)
        .isThrownBy(() -> till.take(101))
        .matches(violation -> violation.blame() == Blame.HIERARCHY)
        .matches(violation -> violation.serverType() == SmallTill.class)
        .withMessageContaining("called as Till on SmallTill at ProxiesTest.");
  }

  @Test(dataProvider = "shapes")
  public void theViewPassesThroughProxiesOfProxies(Shape shape) {
    for (Shape inner : List.of(Shape.JDK, Shape.CGLIB)) {
      Till till = shape.around(inner.around(new SmallTill()));

      assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
    }
  }

  @Test(dataProvider = "shapes")
  public void aMethodReferenceLeavesTheTargetAsItsOwnClient(Shape shape) {
    LongUnaryOperator take = shape.around(new SmallTill())::take;

    assertThat(Seen.during(() -> take.applyAsLong(1))).isEqualTo(AS_ITSELF);
  }

  @Test(dataProvider = "shapes")
  public void eachAttemptOfARetryHasTheView(Shape shape) {
    Till till =
        shape.around(
            new SmallTill(),
            call -> {
              ((ProxyMethodInvocation) call).invocableClone().proceed();
              return call.proceed();
            });

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(both(AS_TILL, AS_TILL));
  }

  @Test(dataProvider = "shapes")
  public void anotherBeanThatAnInterceptorCallsDoesNotTakeTheView(Shape shape) {
    LongUnaryOperator other = new SmallTill()::take;
    Till till =
        shape.around(
            new SmallTill(),
            call -> {
              other.applyAsLong(1);
              return call.proceed();
            });

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(both(AS_ITSELF, AS_TILL));
  }

  @Test(dataProvider = "shapes")
  public void anInterceptorThatCallsTheTargetItselfKeepsItsOwnView(Shape shape) {
    SmallTill target = new SmallTill();
    Till till =
        shape.around(
            target,
            call -> {
              target.take(1);
              return call.proceed();
            });

    // Often enough for the sites to use what they remember.
    for (int time = 0; time < 300; time++) {
      assertThat(Seen.during(() -> till.take(1))).isEqualTo(both(AS_ITSELF, AS_TILL));
    }
  }

  @Test
  public void codeThatPreparesATargetKeepsItsOwnView() {
    Till till =
        lending(
            () -> {
              SmallTill made = new SmallTill();
              made.take(1);
              return made;
            });

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(both(AS_ITSELF, AS_TILL));
  }

  @Test(dataProvider = "shapes")
  public void theViewPassesThroughContractedCodeInAnInterceptor(Shape shape) {
    Gate gate = new Gate();
    Till till = shape.around(new SmallTill(), call -> gate.pass(() -> proceed(call)));

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
  }

  @Test
  public void aLambdaBehindAProxyIsCheckedAtTheCallSite() {
    for (Shape shape : List.of(Shape.JDK, Shape.OPAQUE_JDK)) {
      Till till = shape.around(amount -> amount);

      assertThat(Seen.during(() -> till.take(1))).containsExactly("Till.pre", "Till.post");
    }
  }

  @Test
  public void aProxyWithNoTargetIsCheckedAtTheCallSite() {
    Till till = ProxyFactory.getProxy(Till.class, (MethodInterceptor) call -> 0L);

    assertThat(Seen.during(() -> till.take(1))).containsExactly("Till.pre", "Till.post");
  }

  @Test
  public void aFinalMethodOfASubclassProxyIsCheckedOnceAgainstTheTarget() {
    SmallTill till = (SmallTill) Shape.CGLIB.around(new SmallTill());

    assertThat(Seen.during(() -> till.twice(50))).containsExactly("twice.pre");
    assertThatExceptionOfType(PreconditionViolation.class)
        .isThrownBy(() -> till.twice(51))
        .withMessageContaining("at ProxiesTest.");
  }

  @Test
  public void anInterfaceIntroducedIntoASubclassProxyGivesItsDelegateTheView() {
    ProxyFactory factory = new ProxyFactory(new Gate());
    factory.setProxyTargetClass(true);
    factory.addAdvice(new DelegatingIntroductionInterceptor(new SmallTill()));
    Till till = (Till) factory.getProxy();

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
  }

  @Test
  public void aSwappedTargetIsTheOneThatIsChecked() {
    HotSwappableTargetSource source = new HotSwappableTargetSource(new SmallTill());
    Till till = ProxyFactory.getProxy(Till.class, source);
    assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);

    source.swap((Till) amount -> amount);

    assertThat(Seen.during(() -> till.take(1))).containsExactly("Till.pre", "Till.post");
  }

  @Test
  public void aPoolLendsOneTargetForACallAndThatHasTheView() {
    AtomicInteger lent = new AtomicInteger();
    Till till =
        lending(
            () -> {
              lent.incrementAndGet();
              return new SmallTill();
            });

    assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
    assertThat(lent).hasValue(1);
  }

  /** A proxy whose target is unknown until it is called. */
  private static Till lending(Supplier<SmallTill> targets) {
    return ProxyFactory.getProxy(
        Till.class,
        new TargetSource() {
          @Override
          public Class<?> getTargetClass() {
            return SmallTill.class;
          }

          @Override
          public Object getTarget() {
            return targets.get();
          }
        });
  }

  @SafeVarargs
  static List<String> both(List<String>... calls) {
    return List.of(calls).stream().flatMap(List::stream).toList();
  }

  private static Object proceed(MethodInvocation call) {
    try {
      return call.proceed();
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
