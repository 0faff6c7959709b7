package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Builds the sample and drives it over HTTP, in every way that it can be run. */
public class BankIT {
  private static final String AGENT = "-javaagent:target/contracts-agent.jar";
  private static final String JAR = "target/bank.jar";

  /** Each two of weaving, Boot's version and JDK meet once. */
  private static List<Bank> banks(String weaving, int bootOnOwnJdk) {
    String[] boots = System.getProperty("boot.versions").split(",");
    String own = System.getProperty("java.home");
    List<Bank> banks = new ArrayList<>();
    for (int i = 0; i < boots.length; i++) {
      String jdk = i == bootOnOwnJdk ? own : System.getenv().getOrDefault("JDK25_HOME", own);
      Path directory = Path.of("target", "bank", weaving + "-boot-" + boots[i]).toAbsolutePath();
      banks.add(new Bank(boots[i], Path.of(jdk), directory));
    }
    return banks;
  }

  @DataProvider
  Object[] underTheAgent() {
    return banks("agent", 0).toArray();
  }

  @DataProvider
  Object[] wovenByTheBuild() {
    return banks("compile-time", 1).toArray();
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
    try (Program build =
        bank.maven("build", "-Dcontracts.weaving=compile-time", "-DskipTests", "package")) {
      build.outputOfSuccess();
    }
    try (ZipFile jar = new ZipFile(bank.directory().resolve(JAR).toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.matches(".*(processor|linker|aspectjtools|builddef).*"));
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
