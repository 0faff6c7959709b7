package org.typedcontracts.toolchain;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.aspects.JoinPoints;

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
            "org.slf4j",
            "org.jspecify..",
            OURS,
            OURS + ".internal..",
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
            "org.slf4j",
            OURS + ".aspects",
            OURS + ".internal",
            OURS + ".internal.eval",
            OURS + ".internal.settings",
            OURS + ".runtime.v1")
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
        .resideInAPackage("..runtime.v1")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.jspecify..", "..runtime.v1")
        .check(core);
  }

  @Test
  public void internalPackagesHaveNoCycle() {
    slices().matching(OURS + ".internal.(*)").should().beFreeOfCycles().check(core);
  }

  @Test
  public void theCoreLogsOnlyThroughSlf4j() {
    noClasses()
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
