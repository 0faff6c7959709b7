package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import com.example.till.Seen;
import com.example.till.SmallTill;
import com.example.unwoven.Safe;
import java.util.function.Consumer;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.Policy;

/** Users' tests, run the way every test framework drives Spring's. */
public class SpringTestsTest {
  private static final String NO_WEB = "spring.main.web-application-type=none";

  private static <T> void run(T test, Consumer<T> body) throws Exception {
    TestContextManager manager = new TestContextManager(test.getClass());
    manager.beforeTestClass();
    try {
      manager.prepareTestInstance(test);
      body.accept(test);
    } finally {
      manager.afterTestClass();
    }
  }

  @SpringBootTest(
      classes = Apps.Empty.class,
      properties = {NO_WEB, "contracts.policy=eiffel"})
  static class UnderEiffel {}

  @SpringBootTest(classes = Apps.Empty.class, properties = NO_WEB)
  static class UnderJml {
    @DynamicPropertySource
    static void properties(DynamicPropertyRegistry registry) {
      registry.add("contracts.policy", () -> "jml");
    }
  }

  @Test
  public void aCachedContextGetsItsSettingsBackAndPlainTestsGetNone() throws Exception {
    for (int round = 0; round < 2; round++) {
      run(new UnderEiffel(), test -> assertThat(Contracts.policy()).isEqualTo(Policy.EIFFEL));
      run(new UnderJml(), test -> assertThat(Contracts.policy()).isEqualTo(Policy.JML));

      assertThat(Contracts.policy()).isEqualTo(Policy.CLIENT_CONFORMING);
    }
  }

  @SpringBootTest(
      classes = {SmallTill.class, Safe.class},
      properties = NO_WEB)
  static class WithMocks {
    @MockitoBean SmallTill till;
    @MockitoBean Safe unwoven;
  }

  @Test
  public void aMockitoBeanIsNotCheckedAndNeedsNoWeaving() throws Exception {
    run(
        new WithMocks(),
        test -> {
          assertThat(Seen.during(() -> test.till.take(999))).isEmpty();

          verify(test.till).take(999);
          verifyNoMoreInteractions(test.till);
        });
  }
}
