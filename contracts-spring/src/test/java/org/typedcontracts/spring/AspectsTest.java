package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.annotation.Counted;
import io.micrometer.core.annotation.Timed;
import io.micrometer.core.aop.CountedAspect;
import io.micrometer.core.aop.TimedAspect;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestContextManager;
import org.springframework.util.FileSystemUtils;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;
import org.typedcontracts.linker.Folders;

/** No aspect of Spring's is lost. These classes are not linked, which is the hard case. */
public class AspectsTest {
  @Contracted
  public static class Vault {
    @Timed("vault.time")
    @Counted("vault.count")
    @Requires("n > 0")
    public void count(int n) {}

    @Requires("n > 0")
    public void open(int n) {}

    @Requires("n > 0")
    public final void seal(int n) {}
  }

  @Aspect
  public static class Guard {
    @Before("execution(* org..Vault.open(..))")
    public void check() {
      new Vault().count(1);
      throw new SecurityException();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @EnableAspectJAutoProxy
  @Import({Guard.class, Vault.class, SimpleMeterRegistry.class})
  static class Bank {
    @Bean
    TimedAspect timed(MeterRegistry registry) {
      return new TimedAspect(registry);
    }

    @Bean
    CountedAspect counted(MeterRegistry registry) {
      return new CountedAspect(registry);
    }
  }

  @ContextConfiguration(classes = Bank.class)
  static class PlainTest {}

  private static void assertAspectsRun(ApplicationContext context) {
    Vault vault = context.getBean(Vault.class);
    vault.count(1);
    assertThat(context.getBean(MeterRegistry.class).getMeters())
        .extracting(meter -> meter.getId().getName())
        .contains("vault.time", "vault.count");
    assertThatThrownBy(() -> vault.open(1)).isInstanceOf(SecurityException.class);
  }

  @Test
  public void underSpringApplicationWhichAlsoNamesAFinalMethod() {
    assertThat(
            Apps.outputOf(
                () -> {
                  try (var app = Apps.of(Bank.class).run()) {
                    assertAspectsRun(app);
                  }
                }))
        .contains("Vault.seal(int) may go unchecked");
  }

  @Test(dependsOnMethods = "underSpringApplicationWhichAlsoNamesAFinalMethod")
  public void inTheContextOfAPlainTest() {
    var context = new TestContextManager(PlainTest.class).getTestContext();
    assertAspectsRun(context.getApplicationContext());
    context.markApplicationContextDirty(null);
  }

  /** A context that nothing of ours has a hand in. */
  public static void main(String[] args) {
    try (var context = new AnnotationConfigApplicationContext(Bank.class)) {
      System.out.println("started");
      assertAspectsRun(context);
      System.out.println("the aspects run");
    }
  }

  @Test
  public void inAnyContextIfLinkedAndElseWithAWarningAtStartUp() throws Exception {
    Path linked = Files.createTempDirectory(Path.of("target"), "linked");
    FileSystemUtils.copyRecursively(Path.of("target", "test-classes"), linked);
    Folders.link(linked, line -> {});
    assertThat(run(linked)).contains("the aspects run").doesNotContain("not linked");
    assertThat(run(Path.of("target", "test-classes")))
        .containsSubsequence("is woven but not linked", "started");
  }

  private static String run(Path classes) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", path, AspectsTest.class.getName())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
