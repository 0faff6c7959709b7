package org.typedcontracts.agent;

import java.util.Collections;
import java.util.Set;

/** What the library, the weaver and frameworks leave in a class file, and what it means. */
final class Marks {
  private static final String CONTRACTED = "Lorg/typedcontracts/Contracted;";
  private static final String WOVEN = "Lorg/typedcontracts/runtime/v1/Woven;";

  private static final Set<String> CONTRACTS =
      Set.of(
          CONTRACTED,
          "Lorg/typedcontracts/Requires;",
          "Lorg/typedcontracts/Requires$List;",
          "Lorg/typedcontracts/Ensures;",
          "Lorg/typedcontracts/Ensures$List;",
          "Lorg/typedcontracts/EnsuresOnThrow;",
          "Lorg/typedcontracts/EnsuresOnThrow$List;",
          "Lorg/typedcontracts/Invariant;",
          "Lorg/typedcontracts/Invariant$List;");

  private static final Set<String> CHECKS =
      Set.of(
          "org/typedcontracts/linked/v2/Links",
          "org/typedcontracts/linked/v3/Links",
          "org/typedcontracts/aspects/CallSiteChecks",
          "org/typedcontracts/aspects/BodyChecks",
          "org/typedcontracts/aspects/ConstructorChecks");

  /** Some of these copy their original's annotations, and so seem to declare contracts. */
  private static final Set<String> GENERATED_SUPERTYPES =
      Set.of(
          "java/lang/reflect/Proxy",
          "org/aspectj/runtime/internal/AroundClosure",
          "org/hibernate/proxy/HibernateProxy",
          "org/mockito/internal/creation/bytebuddy/MockAccess",
          "org/mockito/internal/creation/bytebuddy/access/MockAccess",
          "org/springframework/aop/SpringProxy",
          "org/springframework/cglib/reflect/FastClass",
          "org/typedcontracts/runtime/v1/Clauses",
          "org/typedcontracts/runtime/v2/Clauses",
          "org/typedcontracts/runtime/v3/Clauses");

  private Marks() {}

  static boolean isContracted(ClassFile type) {
    return type.ourAnnotations().contains(CONTRACTED);
  }

  static boolean declaresContracts(ClassFile type) {
    Set<String> annotations = type.ourAnnotations();
    return !annotations.isEmpty()
        && !Collections.disjoint(annotations, CONTRACTS)
        && !annotations.contains("Lorg/typedcontracts/ContractsFor;");
  }

  /** Whether our checks are in the class already. Other people's aspects do not count. */
  static boolean isWoven(ClassFile type) {
    return type.ourAnnotations().contains(WOVEN)
        || !Collections.disjoint(CHECKS, type.calledTypes());
  }

  static boolean isGenerated(ClassFile type) {
    return !Collections.disjoint(GENERATED_SUPERTYPES, type.supertypes());
  }
}
