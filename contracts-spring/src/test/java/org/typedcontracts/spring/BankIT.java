package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Builds the sample and drives it over HTTP, in every way that it can be run. */
public class BankIT {
  private static final String AGENT = "-javaagent:target/contracts-agent.jar";
  private static final String JAR = "target/bank.jar";

  private static List<Bank> banks(String weaving) {
    List<Bank> banks = new ArrayList<>();
    String jdk25 = System.getenv("JDK25_HOME");
    for (String boot : System.getProperty("boot.versions").split(",")) {
      Path home = Path.of("target", "bank").toAbsolutePath();
      String name = weaving + "-boot-" + boot;
      banks.add(new Bank(boot, Path.of(System.getProperty("java.home")), home.resolve(name)));
      if (jdk25 != null) {
        banks.add(new Bank(boot, Path.of(jdk25), home.resolve(name + "-jdk25")));
      }
    }
    return banks;
  }

  @DataProvider
  Object[] underTheAgent() {
    return banks("agent").toArray();
  }

  @DataProvider
  Object[] wovenByTheBuild() {
    return banks("compile-time").toArray();
  }

  @Test(dataProvider = "underTheAgent")
  public void theSpringBootTestsPassUnderSurefire(Bank bank) throws Exception {
    bank.checkOut();
    try (Program build = bank.maven("build", "package")) {
      assertThat(build.outputOfSuccess()).contains("Tests run: 2, Failures: 0, Errors: 0");
    }
  }

  @Test(dataProvider = "underTheAgent", dependsOnMethods = "theSpringBootTestsPassUnderSurefire")
  public void theFatJarIsCheckedWithOneFlagAndNoNoise(Bank bank) throws Exception {
    try (Program app = bank.java("fat-jar", AGENT, "-jar", JAR)) {
      Http http = awaitStart(app, 1);
      assertThat(app.output())
          .containsOnlyOnce("Contract policy in force: client-conforming")
          .doesNotContain("WARN", "ERROR", "Xlint", "weaveinfo");

      assertVerdicts(http);
    }
  }

  @Test(dataProvider = "underTheAgent", dependsOnMethods = "theSpringBootTestsPassUnderSurefire")
  public void theFatJarRefusesToStartWithoutTheFlag(Bank bank) throws Exception {
    try (Program app = bank.java("no-agent", "-jar", JAR)) {
      app.await("APPLICATION FAILED TO START|Started BankApplication", 1);
      assertThat(app.output()).doesNotContain("Tomcat started");

      assertThat(app.exitCode()).isNotZero();
      assertThat(app.output())
          .contains(
              "com.example.bank.LimitedPayments is not woven",
              "com.example.bank.Account is not woven",
              "-javaagent:contracts-agent.jar");
    }
  }

  @Test(dataProvider = "underTheAgent", dependsOnMethods = "theSpringBootTestsPassUnderSurefire")
  public void springBootRunIsCheckedAcrossTwoRestarts(Bank bank) throws Exception {
    Path properties = bank.directory().resolve("target/classes/application.properties");
    Path trigger = properties.resolveSibling("restart");
    String original = Files.readString(properties);
    try (Program app =
        bank.maven(
            "run",
            "spring-boot:run",
            "-Dspring-boot.run.arguments=--spring.devtools.restart.trigger-file=restart")) {
      assertVerdicts(awaitStart(app, 1));

      // Eiffel's rule takes either precondition, and so lets the large transfer through.
      Files.writeString(properties, original + "contracts.policy=eiffel\n");
      Files.writeString(trigger, "1");
      Http restarted = awaitStart(app, 2);
      assertThat(transfer(restarted, "ada", "bob", 2000).statusCode()).isEqualTo(200);
      assertThat(transfer(restarted, "ada", "bob", -1).statusCode()).isEqualTo(400);

      Files.writeString(properties, original);
      Files.writeString(trigger, "22");
      assertVerdicts(awaitStart(app, 3));
    }
  }

  @Test(dataProvider = "wovenByTheBuild")
  public void wovenAtCompileTimeItGivesTheSameVerdictsWithNoFlag(Bank bank) throws Exception {
    bank.checkOut();
    try (Program build = bank.maven("build", "-Pcompile-time", "-DskipTests", "package")) {
      build.outputOfSuccess();
    }
    try (Program app = bank.java("fat-jar", "-jar", JAR)) {
      assertVerdicts(awaitStart(app, 1));
    }
  }

  private static Http awaitStart(Program app, int times) throws Exception {
    app.await("Accounts are open", times);
    return new Http(Integer.parseInt(app.await("started on port (\\d+)", times).group(1)));
  }

  private static HttpResponse<String> transfer(Http http, String from, String to, long amount) {
    return http.post("/transfers?from=" + from + "&to=" + to + "&amount=" + amount, "");
  }

  private static void assertVerdicts(Http http) {
    assertThat(transfer(http, "ada", "bob", 50).statusCode()).isEqualTo(200);
    assertThat(transfer(http, "ada", "bob", -1).body()).contains("CLIENT: amount > 0");
    assertThat(transfer(http, "ada", "bob", 2000).body()).contains("HIERARCHY: amount <= limit");
    assertThat(http.get("/balances?above=-1").body()).contains("CLIENT: limit >= 0");

    HttpResponse<String> overdraft = transfer(http, "bob", "ada", 777);
    assertThat(overdraft.statusCode()).isEqualTo(500);
    assertThat(overdraft.body()).doesNotContain("balance", "-627");
    assertThat(http.get("/balances").body()).as("rolled back").isEqualTo("[150,4950]");

    assertThat(http.get("/actuator/metrics/bank.transfers").body())
        .as("the application's own aspect ran once for each transfer")
        .contains("\"value\":4.0");
    assertThat(http.get("/actuator/metrics/contracts.violations").statusCode()).isEqualTo(200);
    assertThat(http.get("/actuator/contracts").body())
        .contains(
            "{\"name\":\"com.example.bank.Account\",\"woven\":true,\"enabled\":true}",
            "\"kind\":\"invariant\",\"blame\":\"server\",\"clause\":\"balance >= 0\"");
  }
}
