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

  List<String> jvmOptions() {
    return this == OFF ? List.of("-Dcontracts.policy=off") : List.of();
  }
}
