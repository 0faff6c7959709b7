package org.typedcontracts.toolchain;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.aspects.JoinPoints;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.processor.ContractProcessor;

/** The rules between modules and between packages. */
public class ArchitectureTest {
  private static final String OURS = "org.typedcontracts";

  private final JavaClasses core = moduleOf(Contracts.class);

  private static JavaClasses moduleOf(Class<?> type) {
    return new ClassFileImporter()
        .importUrl(type.getProtectionDomain().getCodeSource().getLocation());
  }

  @Test
  public void theCoreNeedsOnlySlf4jAndJSpecify() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.slf4j..",
            "org.jspecify..",
            OURS,
            OURS + ".internal..",
            OURS + ".linked..",
            OURS + ".runtime..")
        .check(core);
  }

  @Test
  public void theAspectsAddOnlyAspectJsRuntime() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.aspectj.lang..",
            "org.aspectj.runtime..",
            "org.aspectj.internal.lang..",
            "org.jspecify..",
            OURS,
            OURS + ".aspects..",
            OURS + ".internal..",
            OURS + ".runtime..")
        .check(moduleOf(JoinPoints.class));
  }

  @Test
  public void theProcessorUsesPublicCompilerApisAndNotTheCore() throws ClassNotFoundException {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..", "javax..", "com.sun.source..", "org.jspecify..", OURS + ".processor..")
        .check(moduleOf(Class.forName(OURS + ".processor.ContractProcessor")));
  }

  @Test
  public void whatGeneratedCodeCallsStandsAlone() {
    classes()
        .that()
        .resideInAPackage("..runtime..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.jspecify..", "..runtime..")
        .check(core);
  }

  @Test
  public void theLinkerKnowsNothingOfTheCore() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..", "org.objectweb.asm..", "org.aspectj..", "org.jspecify..", OURS + ".linker..")
        .check(moduleOf(Linker.class));
  }

  @Test
  public void onlyOnePackageOfTheLinkerNeedsAspectJ() {
    noClasses()
        .that()
        .resideInAPackage(OURS + ".linker")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.aspectj..", OURS + ".linker.weaver")
        .check(moduleOf(Linker.class));
  }

  @Test
  public void eachInternalPackageUsesOnlyThoseBelowIt() {
    List<String> layers =
        List.of(
            "testing",
            "released",
            "link",
            "advice",
            "trial",
            "call",
            "audit.judge",
            "audit.store",
            "audit.page",
            "audit.data",
            "plan",
            "neighbours",
            "policy",
            "thread",
            "report",
            "settings",
            "view");
    assertLayers(core, OURS + ".internal.", layers);
  }

  @Test
  public void eachOfTheProcessorsPackagesUsesOnlyThoseBelowIt() {
    assertLayers(
        moduleOf(ContractProcessor.class),
        OURS + ".processor.",
        List.of("emit", "resolve", "read", "parse", "diagnostics"));
  }

  private static void assertLayers(JavaClasses module, String prefix, List<String> layers) {
    List<String> packages = layers.stream().map(prefix::concat).toList();
    assertThat(
            module.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(prefix))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(packages);
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
          .check(module);
    }
  }

  @Test
  public void thePapersFormulasKnowNoThreads() {
    noClasses()
        .that()
        .resideInAPackage("..internal.policy")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.thread")
        .check(core);
  }

  @Test
  public void theCoreLogsInOnePlace() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName(OURS + ".internal.Log")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.util.logging")
        .check(core);
  }

  @Test
  public void theApiIsTheseTypes() {
    assertThat(
            core.stream()
                .filter(
                    type ->
                        type.getPackageName().equals(OURS)
                            && type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "Blame",
            "Contracted",
            "Contracts",
            "ContractsFor",
            "ContractViolation",
            "Ensures",
            "EnsuresOnThrow",
            "Invariant",
            "InvariantViolation",
            "Policy",
            "PostconditionViolation",
            "PreconditionViolation",
            "Requires",
            "SkipInvariants");
  }
}
