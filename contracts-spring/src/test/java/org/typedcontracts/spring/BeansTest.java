package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.spring.ProxiesTest.AS_ITSELF;
import static org.typedcontracts.spring.ProxiesTest.AS_TILL;
import static org.typedcontracts.spring.ProxiesTest.both;

import com.example.till.Seen;
import com.example.till.SmallTill;
import com.example.till.Till;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongUnaryOperator;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/** The proxies that Spring's annotations make. */
public class BeansTest {
  @EnableCaching
  static class Caching {
    @Bean
    CacheManager caches() {
      return new ConcurrentMapCacheManager();
    }

    @Bean
    Till till(CachedTill.Holder holder) {
      return holder.target();
    }
  }

  static class CachedTill extends SmallTill {
    record Holder(CachedTill target) {}

    @Override
    @Cacheable("takings")
    public long take(long amount) {
      return amount;
    }
  }

  @Test
  public void aCacheHitChecksNothingAndLeavesNoViewBehind() {
    CachedTill target = new CachedTill();
    try (ConfigurableApplicationContext app =
        Apps.of(Caching.class)
            .initializers(
                (ConfigurableApplicationContext context) ->
                    context
                        .getBeanFactory()
                        .registerSingleton("holder", new CachedTill.Holder(target)))
            .run()) {
      Till till = app.getBean(Till.class);
      LongUnaryOperator direct = target::take;

      assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
      assertThat(Seen.during(() -> till.take(1))).isEmpty();
      assertThat(Seen.during(() -> direct.applyAsLong(1))).isEqualTo(AS_ITSELF);
    }
  }

  @Contracted(imports = Seen.class)
  public interface Mailer {
    @Requires("Seen.clause(\"Mailer.pre\")")
    CompletableFuture<String> send();
  }

  @EnableAsync
  @Contracted(imports = Seen.class)
  static class BackgroundMailer implements Mailer {
    @Override
    @Async
    @Requires("Seen.clause(\"BackgroundMailer.pre\")")
    public CompletableFuture<String> send() {
      return CompletableFuture.completedFuture("sent");
    }
  }

  @Test
  public void anAsyncMethodIsItsOwnClientOnTheOtherThread() {
    try (ConfigurableApplicationContext app = Apps.of(BackgroundMailer.class).run()) {
      Mailer mailer = app.getBean(Mailer.class);

      assertThat(Seen.during(() -> mailer.send().join())).containsExactly("BackgroundMailer.pre");
    }
  }

  public static class SalesTill extends SmallTill {}

  @Aspect
  public static class Fees {
    private final Till fees;

    Fees(@Qualifier("fees") Till fees) {
      this.fees = fees;
    }

    @Before("execution(* take(..)) && target(org.typedcontracts.spring.BeansTest.SalesTill)")
    public void charge() {
      fees.take(1);
      LongUnaryOperator byReference = fees::take;
      byReference.applyAsLong(1);
    }
  }

  @EnableAspectJAutoProxy
  static class TwoTills {
    @Bean
    Till fees() {
      return new SmallTill();
    }

    @Bean
    Till sales() {
      return new SalesTill();
    }
  }

  @Test
  public void eachCallOfAnAspectHasItsOwnViewAndSoHasItsTarget() {
    try (ConfigurableApplicationContext app = Apps.of(TwoTills.class, Fees.class).run()) {
      Till sales = app.getBean("sales", Till.class);

      assertThat(Seen.during(() -> sales.take(1))).isEqualTo(both(AS_TILL, AS_ITSELF, AS_TILL));
    }
  }

  static class Shop {
    final AtomicInteger made = new AtomicInteger();
  }

  static class Clerk {
    final Till till;

    Clerk(@Lazy Till till) {
      this.till = till;
    }
  }

  static class LazyLambda {
    @Bean
    @Lazy
    Till till(Shop shop) {
      shop.made.incrementAndGet();
      return amount -> amount;
    }
  }

  @Test
  public void aLazyLambdaIsCheckedFromItsFirstCallAndNotMadeBefore() {
    try (ConfigurableApplicationContext app =
        Apps.of(Shop.class, Clerk.class, LazyLambda.class).run()) {
      Till till = app.getBean(Clerk.class).till;
      assertThat(app.getBean(Shop.class).made).hasValue(0);

      assertThat(Seen.during(() -> till.take(1))).containsExactly("Till.pre", "Till.post");
      assertThat(app.getBean(Shop.class).made).hasValue(1);
    }
  }

  static class Prototype {
    @Bean
    @Scope("prototype")
    Till till(Shop shop) {
      shop.made.incrementAndGet();
      return new SmallTill();
    }
  }

  static class ScopedPrototype {
    @Bean
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    SmallTill till(Shop shop) {
      shop.made.incrementAndGet();
      return new SmallTill();
    }
  }

  @Test
  public void aPrototypeBehindAProxyIsMadeOnceForEachCall() {
    for (Class<?> tills : List.of(Prototype.class, ScopedPrototype.class)) {
      try (ConfigurableApplicationContext app = Apps.of(Shop.class, Clerk.class, tills).run()) {
        Till till = app.getBean(Clerk.class).till;

        assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
        assertThat(Seen.during(() -> till.take(1))).isEqualTo(AS_TILL);
        assertThat(app.getBean(Shop.class).made).hasValue(2);
      }
    }
  }

  static class PerThread {
    @Bean
    @Scope(value = "thread", proxyMode = ScopedProxyMode.INTERFACES)
    Till lambda(Shop shop) {
      shop.made.incrementAndGet();
      return amount -> amount;
    }

    @Bean
    @Scope(value = "thread", proxyMode = ScopedProxyMode.TARGET_CLASS)
    SmallTill small(Shop shop) {
      shop.made.incrementAndGet();
      return new SmallTill();
    }
  }

  @Test
  public void aScopedBeanIsCheckedOnceWhetherItsBodyIsWovenOrNot() {
    try (ConfigurableApplicationContext app =
        Apps.of(Shop.class, PerThread.class)
            .initializers(
                (ConfigurableApplicationContext context) ->
                    context.getBeanFactory().registerScope("thread", new SimpleThreadScope()))
            .run()) {
      Till lambda = app.getBean("lambda", Till.class);
      SmallTill small = app.getBean("small", SmallTill.class);
      assertThat(small.hashCode()).isEqualTo(small.hashCode());
      assertThat(app.getBean(Shop.class).made).hasValue(0);

      assertThat(Seen.during(() -> lambda.take(1))).containsExactly("Till.pre", "Till.post");
      assertThat(Seen.during(() -> ((Till) small).take(1))).isEqualTo(AS_TILL);
      assertThat(app.getBean(Shop.class).made).hasValue(2);
    }
  }
}
