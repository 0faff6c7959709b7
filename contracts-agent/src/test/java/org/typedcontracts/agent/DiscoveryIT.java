package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.agent.Jvm.AGENT;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.testng.SkipException;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Which classes the agent weaves. */
public class DiscoveryIT {
  @Test
  public void nothingIsCheckedWithoutTheAgent() throws Exception {
    assertThat(Jvm.with().run(Bank.MODULES, Bank.MAIN).quietly()).isEqualTo(Bank.UNCHECKED);
  }

  @Test
  public void directoriesAreWoven() throws Exception {
    assertThat(Jvm.with(AGENT).run(Bank.MODULES, Bank.MAIN).quietly()).isEqualTo(Bank.CHECKED);
  }

  @Test
  public void aClassThatIsDefinedWithNoNameIsWoven() throws Exception {
    Path classes =
        Classes.compile(
            List.of(),
            """
        public class Nameless extends ClassLoader {
          public static void main(String[] args) throws Exception {
            byte[] bytes = Nameless.class.getResourceAsStream("Plugin.class").readAllBytes();
            Class<?> type = new Nameless().defineClass(null, bytes, 0, bytes.length, Nameless.class.getProtectionDomain());
            System.out.println(type.isAnnotationPresent(org.typedcontracts.runtime.v1.Woven.class));
          }
        }""",
            "@org.typedcontracts.Contracted public class Plugin {}");
    assertThat(Jvm.with(AGENT).run(List.of(classes), "Nameless").quietly()).containsExactly("true");
  }

  @Test
  public void aPlainJarIsWoven() throws Exception {
    assertThat(Jvm.with(AGENT).run(List.of(Classes.jar(Bank.WHOLE)), Bank.MAIN).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  @Test
  public void siblingJarsAreWoven() throws Exception {
    List<Path> jars = Bank.MODULES.stream().map(Classes::jar).toList();
    assertThat(Jvm.with(AGENT).run(jars, Bank.MAIN).quietly()).isEqualTo(Bank.CHECKED);
  }

  @DataProvider
  Object[][] fatJars() {
    return new Object[][] {
      {Bank.APP, List.of(Bank.API, Bank.ACCOUNTS)}, {Bank.API, List.of(Bank.APP, Bank.ACCOUNTS)}
    };
  }

  @Test(dataProvider = "fatJars")
  public void aFatJarsClassesAndNestedModulesAreWoven(Path classes, List<Path> modules)
      throws Exception {
    assertThat(Jvm.with(AGENT).launch("-jar", fatJar(classes, modules).toString()).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  @Test
  public void namedModulesAreWovenOnceTheWeaverHasJavaSql() throws Exception {
    List<Path> path = new ArrayList<>(Jars.LIBRARY);
    path.add(Classes.jar("Automatic-Module-Name: bank\n", Bank.WHOLE));
    String[] module = {"-p", Jvm.join(path), "-m", "bank/" + Bank.MAIN};
    Jvm.Run refused = Jvm.with(AGENT).launch(module);
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).singleElement().asString().contains("--add-modules java.sql");
    assertThat(Jvm.with(AGENT, "--add-modules=java.sql").launch(module).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  @Test
  public void jdk25IsAsQuiet() throws Exception {
    String home = System.getenv("JDK25_HOME");
    if (home == null) {
      throw new SkipException("JDK25_HOME is not set.");
    }
    Path jar = fatJar(Bank.APP, List.of(Bank.API, Bank.ACCOUNTS));
    assertThat(Jvm.with(AGENT).from(home).launch("-jar", jar.toString()).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  @Test
  public void aCallerInAnUnmarkedJarIsFrameworkCodeUntilItsPackageIsNamed() throws Exception {
    Path caller = Classes.compileWithoutProcessor(Bank.MODULES, Bank.TELLER);
    List<Path> path = List.of(Classes.jar(caller), Bank.API, Bank.ACCOUNTS);
    assertThat(Jvm.with(AGENT).run(path, Bank.MAIN).quietly())
        .endsWith("-1: paid", "500: CLIENT as Limited");
    assertThat(Jvm.with(AGENT + "=org.other, com.example").run(path, Bank.MAIN).quietly())
        .isEqualTo(Bank.CHECKED);
  }

  @Test
  public void contractsInAJarBuiltWithoutTheProcessorFailWithTheFix() throws Exception {
    Path api = Classes.jar(Classes.compileWithoutProcessor(List.of(), Bank.ACCOUNT));
    Path accounts = Classes.jar(Classes.compileWithoutProcessor(List.of(api), Bank.LIMITED));
    Path app = Classes.jar(Classes.compileWithoutProcessor(List.of(api, accounts), Bank.TELLER));
    Jvm.Run run = Jvm.with(AGENT).run(List.of(api, accounts, app), Bank.MAIN);
    assertThat(run.out()).isEmpty();
    assertThat(String.join("\n", run.err())).contains("Limited", "contracts-processor");
  }

  @Test
  public void contractsOutsideThePackageListDrawAWarning() throws Exception {
    Jvm.Run run =
        Jvm.with(AGENT + "=com.example.api,com.example.app,com.example.acc")
            .run(Bank.MODULES, Bank.MAIN);
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .singleElement()
        .asString()
        .contains("com.example.accounts.Limited has contracts", "Add com.example.accounts,");
  }

  @DataProvider
  Object[] badArguments() {
    return new Object[] {"com.example.*", "com/example", "com.example,", "policy=eiffel", "1st"};
  }

  @Test(dataProvider = "badArguments")
  public void aBadArgumentStopsTheJvmWithOneLine(String argument) throws Exception {
    Jvm.Run run = Jvm.with(AGENT + "=" + argument).run(Bank.MODULES, Bank.MAIN);
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .singleElement()
        .asString()
        .contains(argument, "is not a package name", "contracts-agent.jar=com.example");
  }

  @Test
  public void theWeaverIsNotStartedForClassesThatTouchNoContract() throws Exception {
    List<Path> path =
        Bank.plus(
            """
            public class Bystander {
              public static void main(String[] arguments) {
                System.out.println(org.typedcontracts.Blame.CLIENT.name());
              }
            }
            """);
    assertThat(Jvm.with(AGENT, "-verbose:class").run(path, "Bystander").quietly())
        .contains("CLIENT")
        .noneMatch(line -> line.contains("org.aspectj.weaver"));
  }

  private static Path fatJar(Path classes, List<Path> modules) throws IOException {
    Path root = Classes.directory();
    try (FileSystem loader = FileSystems.newFileSystem(Jars.BOOT_LOADER)) {
      copy(loader.getPath("/org"), root.resolve("org"));
      copy(loader.getPath("/META-INF/services"), root.resolve("META-INF/services"));
    }
    // As Boot's plugin does, this moves the module's META-INF to the top.
    copy(classes.resolve("com"), root.resolve("BOOT-INF/classes/com"));
    copy(classes.resolve("META-INF"), root.resolve("META-INF"));
    List<Path> jars = new ArrayList<>(Jars.LIBRARY);
    modules.forEach(module -> jars.add(Classes.jar(module)));
    for (int i = 0; i < jars.size(); i++) {
      copy(jars.get(i), root.resolve("BOOT-INF/lib/" + i + ".jar"));
    }
    return Classes.jar(
        "Main-Class: org.springframework.boot.loader.launch.JarLauncher\nStart-Class: "
            + Bank.MAIN
            + "\n",
        root);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }
}
