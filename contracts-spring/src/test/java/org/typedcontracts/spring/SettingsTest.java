package org.typedcontracts.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.till.SmallTill;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ClassPathResource;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.Policy;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Sources;

/** Boot's properties as the settings in force. */
public class SettingsTest {
  private static StandardEnvironment withVariables(Map<String, Object> variables) {
    StandardEnvironment environment = new StandardEnvironment();
    String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    environment
        .getPropertySources()
        .replace(name, new SystemEnvironmentPropertySource(name, variables));
    return environment;
  }

  @Test
  public void yamlBindsWithItsBooleansPlaceholdersAndClassNames() {
    try (var app = Apps.of().run("--spring.config.location=classpath:settings.yaml")) {
      assertThat(Contracts.settings())
          .containsAllEntriesOf(
              Map.of(
                  "contracts.policy", "off",
                  "contracts.sample", "0.5",
                  "contracts.on-violation", "log",
                  "contracts.level", "pre",
                  "contracts.level.com.acme.BigSafe", "off",
                  "contracts.level.com.acme.Outer$Inner", "all",
                  "contracts.on-violation.com.acme.billing", "throw"))
          .doesNotContainKey("contracts.audit");
    }
  }

  @Test
  public void aVariableBeatsAFileAndLosesToTheCommandLine() {
    Map<String, Object> variables =
        Map.of(
            "CONTRACTS_POLICY", "jml",
            "CONTRACTS_ON_VIOLATION", "throw",
            "CONTRACTS_LEVEL_COM_ACME_BIGSAFE", "all",
            "CONTRACTS_LEVEL_COM_EXAMPLE_TILL", "off");
    try (var app =
        Apps.of()
            .environment(withVariables(variables))
            .run(
                "--spring.config.location=classpath:settings.yaml",
                "--contracts.policy=eiffel",
                "--contracts.level.com.example.till=all")) {
      assertThat(Contracts.settings())
          .containsEntry("contracts.policy", "eiffel")
          .containsEntry("contracts.on-violation", "throw")
          .containsEntry("contracts.level.COM_ACME_BIGSAFE", "all")
          .doesNotContainKey("contracts.level.com.acme.BigSafe");
      Contracts.assertChecked(SmallTill.class);
    }
  }

  static class FirstBean {
    final Policy seen = Contracts.policy();
  }

  @Test
  public void theSettingsAreInForceForTheFirstBeanAndAnnouncedOnce() {
    String output =
        Apps.outputOf(
            () -> {
              try (var app =
                  Apps.of(FirstBean.class)
                      .run("--contracts.policy=jml", "--contracts.on-unwoven=warn")) {
                assertThat(app.getBean(FirstBean.class).seen).isEqualTo(Policy.JML);
              }
            });

    assertThat(output.lines())
        .singleElement()
        .asString()
        .endsWith("Contract policy in force: jml {contracts.on-unwoven=warn}");
  }

  @Test
  public void contextsTakeTurnsAndLeaveNothingBehind() {
    Map<String, String> before = Contracts.settings();
    try (ConfigurableApplicationContext first =
        Apps.of().run("--contracts.policy=jml", "--contracts.level.com.acme=off")) {
      Map<String, String> ofFirst = Contracts.settings();
      try (ConfigurableApplicationContext second = Apps.of().run()) {
        assertThat(Contracts.settings()).isEqualTo(before);
      }
      assertThat(Contracts.settings()).isEqualTo(ofFirst).isNotEqualTo(before);
    }
    assertThat(Contracts.settings()).isEqualTo(before);
  }

  @Test
  public void aBadValueStopsTheApplicationAndListsTheGoodOnes() {
    String output =
        Apps.outputOf(
            () ->
                assertThatThrownBy(() -> Apps.of().run("--contracts.policy=strict"))
                    .isInstanceOf(StartupFailure.class));

    assertThat(output)
        .contains("APPLICATION FAILED TO START", "\"strict\" for contracts.policy", "eiffel, jml");
    assertThat(Contracts.policy()).isEqualTo(Policy.CLIENT_CONFORMING);
  }

  @Test
  public void anUnknownKeyDrawsAWarningWithTheNearestOne() {
    assertThat(Apps.outputOf(() -> Apps.of().run("--contracts.polici=off").close()))
        .contains("contracts.polici", "Did you mean contracts.policy?");
  }

  @Test
  public void theMetadataDescribesEveryKey() throws IOException {
    String metadata =
        new ClassPathResource("META-INF/spring-configuration-metadata.json")
            .getContentAsString(UTF_8);

    assertThat(Sources.keys()).containsAll(Contracts.settings().keySet());
    assertThat(metadata)
        .contains(
            Sources.keys().stream().map(key -> "{\"name\": \"" + key + "\", \"type\"").toList());
  }

  @EnableAutoConfiguration
  static class Bare {
    public static void main(String[] args) {
      try (var app = Apps.of(Bare.class, SmallTill.class).run(args)) {
        app.getBean(SmallTill.class).take(999);
        System.out.println("off: " + GlobalSettings.isOff());
      }
    }
  }

  @Test
  public void aJvmThatIsOffFromTheStartStaysOffAndNeedsNoOptionalLibrary() throws Exception {
    String needed =
        "contracts-.*|.*classes|aspectjrt.*|slf4j.*|logback.*|commons-logging.*"
            + "|spring-(core|jcl|beans|aop|context|expression|boot|boot-autoconfigure)-\\d.*";
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Path.of(entry).getFileName().toString().matches(needed))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            List.of(java, "-cp", classPath, Bare.class.getName(), "--contracts.policy=off"));
    command.environment().put("CONTRACTS_ONUNWOVEN", "warn");

    try (Program program = Program.start(command, Path.of("target", "bare.log"))) {
      assertThat(program.outputOfSuccess()).contains("off: true").doesNotContain("WARN");
    }
  }
}
