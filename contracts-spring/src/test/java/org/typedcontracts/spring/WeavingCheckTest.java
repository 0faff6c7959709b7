package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.till.SmallTill;
import com.example.till.Till;
import com.example.unwoven.Lock;
import com.example.unwoven.Safe;
import java.util.List;
import org.mockito.Mockito;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.OverridingClassLoader;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Beans whose contracts cannot be checked. */
public class WeavingCheckTest {
  static class Product {
    @Bean
    Object safe() {
      return new Safe();
    }
  }

  static class BehindProxies {
    @Bean
    Object safe() {
      ProxyFactory inner = new ProxyFactory(new Safe());
      inner.setProxyTargetClass(true);
      inner.setOpaque(true);
      return new ProxyFactory(inner.getProxy()).getProxy();
    }
  }

  static class LazyProduct {
    @Bean
    @Lazy
    Safe safe() {
      return new Safe();
    }
  }

  static class Factory implements FactoryBean<Safe> {
    @Override
    public Safe getObject() {
      return new Safe();
    }

    @Override
    public Class<Safe> getObjectType() {
      return Safe.class;
    }
  }

  @DataProvider
  Object[] unwoven() {
    return new Object[] {
      Safe.class, Product.class, BehindProxies.class, LazyProduct.class, Factory.class
    };
  }

  @Test(dataProvider = "unwoven")
  public void anUnwovenBeanStopsTheApplicationWithTheFlagToAdd(Class<?> source) {
    String output =
        Apps.outputOf(
            () ->
                assertThatThrownBy(() -> Apps.of(source).run())
                    .hasRootCauseInstanceOf(StartupFailure.class));

    assertThat(output)
        .contains(
            "APPLICATION FAILED TO START",
            "com.example.unwoven.Safe is not woven",
            "-javaagent:contracts-agent.jar",
            "contracts.on-unwoven=warn");
  }

  @Test
  public void withTheAgentRunningTheFlagGainsTheMissingPackage() {
    List<Unchecked> faults = List.of(Unchecked.find(Safe.class).orElseThrow());
    String agent = "-javaagent:lib/contracts-agent-0.3.0.jar";

    assertThat(new Remedy(List.of("-ea", agent), List.of("com.acme")).of(faults))
        .contains(agent + "=com.acme,com.example.unwoven\n");
    assertThat(new Remedy(List.of(agent + "=org.a,org.b"), List.of("com.acme")).of(faults))
        .contains(agent + "=org.a,org.b,com.example.unwoven\n");
  }

  @Test
  public void aBeanCompiledWithoutTheProcessorStopsTheApplication() throws Exception {
    ClassLoader withoutClauses =
        new OverridingClassLoader(getClass().getClassLoader()) {
          @Override
          protected boolean isEligibleForOverriding(String name) {
            return name.equals(SmallTill.class.getName());
          }

          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(SmallTill.class.getName() + "$$")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    Class<?> till = withoutClauses.loadClass(SmallTill.class.getName());

    assertThatThrownBy(
            () ->
                Apps.of()
                    .initializers(
                        (GenericApplicationContext app) ->
                            app.registerBean(till, bean -> bean.setLazyInit(true)))
                    .run())
        .rootCause()
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining(
            "SmallTill declares contracts but was compiled without the processor");
  }

  static class KnownOnlyWhenMade {
    @Bean
    @Scope("prototype")
    Lock safe() {
      return new Safe();
    }
  }

  @Test
  public void aBeanWhoseClassIsUnknownAtStartUpFailsEachTimeItIsMade() {
    try (var app = Apps.of(KnownOnlyWhenMade.class).run()) {
      for (int i = 0; i < 2; i++) {
        assertThatThrownBy(() -> app.getBean(Lock.class))
            .hasMessageContaining("com.example.unwoven.Safe is not woven");
      }
    }
  }

  @Test
  public void aPropertyLowersTheFailureToOneWarning() {
    String output =
        Apps.outputOf(
            () -> {
              try (var app = Apps.of(KnownOnlyWhenMade.class).run("--contracts.on-unwoven=warn")) {
                app.getBean(Lock.class);
                app.getBean(Lock.class);
              }
            });

    assertThat(output).containsOnlyOnce("WARN").contains("com.example.unwoven.Safe is not woven");
  }

  @DataProvider
  Object[] switchedOff() {
    return new Object[] {"--contracts.policy=off", "--contracts.level.com.example.unwoven=off"};
  }

  @Test(dataProvider = "switchedOff")
  public void whatIsSwitchedOffNeedsNoWeaving(String setting) {
    assertThat(Apps.outputOf(() -> Apps.of(Safe.class).run(setting).close()))
        .doesNotContain("WARN");
  }

  static class WithoutBodies {
    @Bean
    Till lambda() {
      return amount -> amount;
    }

    @Bean
    Safe mockOfClass() {
      return Mockito.mock(Safe.class);
    }

    @Bean
    Lock mockOfInterface() {
      return Mockito.mock(Lock.class);
    }
  }

  @Test
  public void lambdasAndMocksNeedNoWeaving() {
    assertThat(Apps.outputOf(() -> Apps.of(WithoutBodies.class).run().close()))
        .doesNotContain("WARN");
  }

  static class UnwovenLambda {
    @Bean
    Lock lock() {
      return code -> {};
    }
  }

  @Test
  public void aLambdaOfAnUnwovenInterfaceDrawsAWarning() {
    assertThat(Apps.outputOf(() -> Apps.of(UnwovenLambda.class).run().close()))
        .contains("Bean 'lock' is a lambda and com.example.unwoven.Lock is not woven");
  }
}
