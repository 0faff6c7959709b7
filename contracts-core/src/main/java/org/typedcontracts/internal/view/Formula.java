package org.typedcontracts.internal.view;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A statement about a call, built from what types declare. Equal formulas say the same thing. */
public sealed interface Formula {
  /** What holds of every call. */
  static Formula truth() {
    return new All(List.of());
  }

  /** Whether this demands nothing. */
  default boolean isTrue() {
    return equals(truth());
  }

  /** The clauses of one declaration. */
  record Declared(Declaration declaration) implements Formula {}

  /** A conjunction, evaluated in order. */
  record All(List<Formula> parts) implements Formula {}

  /** A disjunction, evaluated in order. */
  record Any(List<Formula> parts) implements Formula {}

  /** {@code guard → promise}, where the guard has its value on entry. */
  record Guarded(Formula guard, Formula promise) implements Formula {}

  /** The conjunction, with nothing said twice. */
  static Formula all(List<Formula> parts) {
    Set<Formula> distinct = new LinkedHashSet<>();
    for (Formula part : parts) {
      distinct.addAll(part.conjuncts());
    }
    // Beside its own promise an implication adds nothing. The promise takes its place in the order.
    Set<Formula> stated = Set.copyOf(distinct);
    List<Formula> inOrder = List.copyOf(distinct);
    distinct.clear();
    for (Formula part : inOrder) {
      distinct.addAll(
          part instanceof Guarded guarded && stated.containsAll(guarded.promise().conjuncts())
              ? guarded.promise().conjuncts()
              : List.of(part));
    }
    return distinct.size() == 1 ? distinct.iterator().next() : new All(List.copyOf(distinct));
  }

  /** The conjunction, with nothing said twice. */
  static Formula all(Formula... parts) {
    return all(List.of(parts));
  }

  /** The disjunction, with nothing said twice. Where no type states anything, that is true. */
  static Formula any(List<Formula> parts) {
    Set<Formula> distinct = new LinkedHashSet<>();
    for (Formula part : parts) {
      distinct.addAll(part instanceof Any any ? any.parts() : List.of(part));
    }
    if (distinct.isEmpty() || distinct.contains(truth())) {
      return truth();
    }
    return distinct.size() == 1 ? distinct.iterator().next() : new Any(List.copyOf(distinct));
  }

  /** The implication. A guard is not repeated inside it, so silent subtypes add no depth. */
  static Formula guarded(Formula guard, Formula promise) {
    if (guard.isTrue() || promise.isTrue()) {
      return promise;
    }
    return new Guarded(guard, promise.withGuardsGiven(guard));
  }

  /** The parts that must all hold. */
  default List<Formula> conjuncts() {
    return this instanceof All all ? all.parts() : List.of(this);
  }

  /** What is left to check of this, when {@code known} holds at the same moment. */
  default Formula given(Formula known) {
    if (known.conjuncts().contains(this)) {
      return truth();
    }
    if (this instanceof All all) {
      return all(all.parts().stream().map(part -> part.given(known)).toList());
    }
    if (this instanceof Any any) {
      return any(any.parts().stream().map(part -> part.given(known)).toList());
    }
    return this;
  }

  /** This formula for the exit, less the guards that {@code entry} has settled. */
  default Formula withGuardsGiven(Formula entry) {
    if (this instanceof All all) {
      return all(all.parts().stream().map(part -> part.withGuardsGiven(entry)).toList());
    }
    if (this instanceof Guarded guarded) {
      Formula guard = guarded.guard().given(entry);
      Formula promise = guarded.promise().withGuardsGiven(entry);
      return guard.isTrue() ? promise : new Guarded(guard, promise);
    }
    return this;
  }
}
