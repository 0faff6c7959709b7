package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.violates;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Beans behind the client proxies of a real CDI container. */
public class ContainersTest {
  @Contracted
  public interface Prices {
    @Ensures("result > 0")
    int of(String item);
  }

  @Contracted
  public interface Till {
    int price(String item);
  }

  @ApplicationScoped
  public static class Suppliers {
    @Produces
    @ApplicationScoped
    Prices prices() {
      return String::length;
    }
  }

  @ApplicationScoped
  @Contracted
  @Invariant("prices != null && sold >= 0")
  public static class Cart implements Till {
    @Inject Prices prices;
    private int sold = -1;

    @PostConstruct
    void open() {
      sold = 0;
    }

    @Override
    @Requires("sold < 1000 && !item.isBlank()")
    @Ensures("result < 5")
    public int price(String item) {
      return prices.of(item);
    }
  }

  private WeldContainer container;

  @BeforeClass
  public void start() {
    container =
        new Weld()
            .disableDiscovery()
            .skipShutdownHook()
            .beanClasses(Cart.class, Suppliers.class)
            .initialize();
  }

  @AfterClass
  public void stop() {
    container.close();
  }

  @Test
  public void theTargetIsCheckedAndTheCallerIsNamed() {
    Cart cart = container.select(Cart.class).get();
    assertThat(cart.getClass()).isNotEqualTo(Cart.class);
    assertThat(cart.price("tea")).isEqualTo(3);
    assertThat(violates("sold < 1000 && !item.isBlank()", () -> cart.price(" ")))
        .hasMessageContaining("called as Cart at ContainersTest.");
  }

  @Test
  public void theClientsTypeReachesTheTarget() {
    Cart cart = container.select(Cart.class).get();
    Till till = cart;
    assertThat(till.price("coffee")).isEqualTo(6);
    violates("result < 5", () -> cart.price("coffee"));
  }

  @Test
  public void aTargetThatIsNotWovenIsCheckedAtTheCallSite() {
    Prices prices = container.select(Prices.class).get();
    violates("result > 0", () -> prices.of(""));
  }
}
