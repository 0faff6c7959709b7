package org.typedcontracts.benchmarks.real;

import java.util.List;

/** One way to build and run a library. Its label is also the name of its folder. */
enum Variant {
  UNWOVEN("unwoven", "nothing"),
  /** Only the types that have clauses are marked. */
  CLAUSES("clauses", "org.typedcontracts.InvariantViolation"),
  /** Every top-level type is marked. */
  EVERY("every", "org.typedcontracts.InvariantViolation"),
  /** The build of {@link #EVERY} runs with checking switched off. */
  OFF("off", "nothing"),
  /** The unwoven build and its tests run under the agent, with contracts-jdk in log mode. */
  JDK("jdk", "nothing"),
  /** The same with the build of {@link #EVERY}. */
  EVERY_JDK("every+jdk", "nothing"),
  COFOJA("cofoja", "com.google.java.contract.InvariantError");

  private final String label;
  private final String thrownByProbe;

  Variant(String label, String thrownByProbe) {
    this.label = label;
    this.thrownByProbe = thrownByProbe;
  }

  String label() {
    return label;
  }

  /** What a call on an object with a broken invariant must throw. */
  String thrownByProbe() {
    return thrownByProbe;
  }

  boolean hasJdkContracts() {
    return this == JDK || this == EVERY_JDK;
  }

  /** The variant whose build this one runs. */
  Variant built() {
    return this == JDK ? UNWOVEN : this == OFF || this == EVERY_JDK ? EVERY : this;
  }

  List<String> jvmOptions(Library library, Maven maven) {
    if (hasJdkContracts()) {
      return List.of(
          "-javaagent:"
              + maven.installedJar("contracts-agent")
              + "="
              + library.collectionsIn()
              + ",driver",
          "-Dcontracts.on-violation=log");
    }
    return this == OFF ? List.of("-Dcontracts.policy=off") : List.of();
  }
}
