package org.typedcontracts.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement about a call, built from what types declare. Equal formulas say the same thing.
 *
 * <p>A program's first check builds these, so they do without streams and write out their {@code
 * equals} and {@code hashCode}: the JVM takes milliseconds to link each lambda or generated method.
 */
public sealed interface Formula {
  /** What holds of every call. */
  static Formula truth() {
    return All.NOTHING;
  }

  /** Whether this demands nothing. */
  default boolean isTrue() {
    return this instanceof All all && all.parts().isEmpty();
  }

  /** The clauses of one declaration. */
  record Declared(Declaration declaration) implements Formula {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Declared same && same.declaration == declaration;
    }

    @Override
    public int hashCode() {
      return declaration.hashCode();
    }
  }

  /** A conjunction, evaluated in order. */
  record All(List<Formula> parts) implements Formula {
    private static final All NOTHING = new All(List.of());

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof All same && same.parts.equals(parts);
    }

    @Override
    public int hashCode() {
      return parts.hashCode();
    }
  }

  /** A disjunction, evaluated in order. */
  record Any(List<Formula> parts) implements Formula {}

  /** {@code guard → promise}, where the guard has its value on entry. */
  record Guarded(Formula guard, Formula promise) implements Formula {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Guarded same
          && same.guard.equals(guard)
          && same.promise.equals(promise);
    }

    @Override
    public int hashCode() {
      return 31 * guard.hashCode() + promise.hashCode();
    }
  }

  /** The conjunction, with nothing said twice. */
  static Formula all(List<Formula> parts) {
    List<Formula> stated = new ArrayList<>();
    for (Formula part : parts) {
      addNew(stated, part.conjuncts());
    }
    if (stated.size() < 2) {
      return stated.isEmpty() ? truth() : stated.get(0);
    }
    // Beside its own promise an implication adds nothing. The promise takes its place in the order.
    List<Formula> distinct = new ArrayList<>();
    for (Formula part : stated) {
      addNew(
          distinct,
          part instanceof Guarded guarded && stated.containsAll(guarded.promise().conjuncts())
              ? guarded.promise().conjuncts()
              : List.of(part));
    }
    return distinct.size() == 1 ? distinct.get(0) : new All(List.copyOf(distinct));
  }

  /** The conjunction, with nothing said twice. */
  static Formula all(Formula one, Formula other) {
    return one.isTrue() ? other : other.isTrue() ? one : all(List.of(one, other));
  }

  /** The disjunction, with nothing said twice. Where no type states anything, that is true. */
  static Formula any(List<Formula> parts) {
    List<Formula> distinct = new ArrayList<>();
    for (Formula part : parts) {
      addNew(distinct, part instanceof Any any ? any.parts() : List.of(part));
    }
    if (distinct.isEmpty() || distinct.contains(truth())) {
      return truth();
    }
    return distinct.size() == 1 ? distinct.get(0) : new Any(List.copyOf(distinct));
  }

  private static void addNew(List<Formula> distinct, List<Formula> more) {
    for (Formula formula : more) {
      if (!distinct.contains(formula)) {
        distinct.add(formula);
      }
    }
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
    if (known.isTrue()) {
      return this;
    }
    if (known.conjuncts().contains(this)) {
      return truth();
    }
    if (this instanceof Declared || this instanceof Guarded) {
      return this;
    }
    List<Formula> left = new ArrayList<>();
    for (Formula part : this instanceof Any any ? any.parts() : conjuncts()) {
      left.add(part.given(known));
    }
    return this instanceof Any ? any(left) : all(left);
  }

  /** This formula for the exit, less the guards that {@code entry} has settled. */
  default Formula withGuardsGiven(Formula entry) {
    if (this instanceof All all) {
      List<Formula> left = new ArrayList<>();
      for (Formula part : all.parts()) {
        left.add(part.withGuardsGiven(entry));
      }
      return all(left);
    }
    if (this instanceof Guarded guarded) {
      Formula guard = guarded.guard().given(entry);
      Formula promise = guarded.promise().withGuardsGiven(entry);
      return guard.isTrue() ? promise : new Guarded(guard, promise);
    }
    return this;
  }
}
