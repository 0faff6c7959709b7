package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** The core as a named module, and what is left outside it. */
public class ModulePathIT {
  private static final List<Path> CORE = List.of(Jars.CORE, Jars.SLF4J);

  private static final Path TILLS =
      Classes.compile(
          List.of(),
          "module tills { requires org.typedcontracts; exports tills; opens tills to org.typedcontracts; }",
          "package tills; @org.typedcontracts.Contracted public class Till { public int pay(int n) { return n; } }",
          """
          package tills;
          import org.typedcontracts.*;
          @Contracted public class Picky extends Till {
            @Requires("n < 5") public int pay(int n) { return 0; }
          }""");

  @Test
  public void theCoreExportsNoInternalPackageToAll() {
    ModuleDescriptor core =
        ModuleFinder.of(Jars.CORE).find("org.typedcontracts").orElseThrow().descriptor();
    assertThat(core.isAutomatic()).isFalse();
    assertThat(core.exports())
        .filteredOn(exports -> !exports.isQualified())
        .extracting(ModuleDescriptor.Exports::source)
        .isNotEmpty()
        .allMatch(name -> name.matches("org.typedcontracts(.(linked|runtime).v\\d)?"));
  }

  @Test
  public void aModuleThatOnlyCallsIsCheckedWithTheCoreAloneAndCanBeRedirected() throws Exception {
    Path shop =
        Classes.compile(
            List.of(TILLS),
            "module shop { requires tills; requires java.sql; }",
            """
            package shop;
            public class Main {
              public static void main(String[] arguments) {
                tills.Till till = new tills.Picky();
                System.out.println(till.pay(7));
              }
            }""");
    String path = Jvm.join(Stream.concat(Stream.of(shop, TILLS), CORE.stream()).toList());
    assertThat(
            Jvm.with(Jvm.AGENT, "-Dcontracts.unsafe=redirect")
                .launch("-p", path, "-m", "shop/shop.Main")
                .quietly())
        .containsExactly("7");
  }

  @Test
  public void codeThatIsNotLinkedRunsFromTheClassPath() throws Exception {
    Path woven = Classes.weave(Bank.WHOLE, List.of(), "-aspectpath", Jars.ASPECTS.toString());
    assertThat(Jvm.with("-p", Jvm.join(CORE)).run(List.of(woven), Bank.MAIN).quietly())
        .isEqualTo(Bank.CHECKED);
  }
}
