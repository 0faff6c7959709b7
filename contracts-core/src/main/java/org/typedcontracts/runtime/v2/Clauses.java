package org.typedcontracts.runtime.v2;

import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Conjunct;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;

/**
 * All clauses of one kind that one type or member declares, compiled.
 *
 * <ul>
 *   <li>{@code outcome} is the result, or the exception for {@code @EnsuresOnThrow}.
 *   <li>{@code olds} holds the call's old values, and these clauses' begin at the slot {@code at}.
 *   <li>{@code self} is the receiver. It is null for a static method, and for the precondition of a
 *       constructor.
 *   <li>{@code arguments} has one element for each parameter in the class file. An invariant
 *       ignores it.
 * </ul>
 */
public abstract class Clauses {

  private final String file;
  private final int oldValues;
  private final boolean inherits;
  private final List<Clause> clauses;
  private volatile @Nullable Inherited inherited;

  /**
   * Describes the clauses.
   *
   * @param own the subclass's lookup, which is of no use any more
   * @param file the user's source file, without its directory
   * @param oldValues how many slots {@link #keep} fills
   * @param inherits whether a clause says {@code inherited()}
   * @param clauses in source order, across repeated annotations
   */
  protected Clauses(Lookup own, String file, int oldValues, boolean inherits, Clause... clauses) {

    this.file = file;
    this.oldValues = oldValues;
    this.inherits = inherits;
    this.clauses = List.of(clauses);
  }

  /** The user's source file, without its directory. */
  public final String file() {
    return file;
  }

  /** How many slots {@link #keep} fills. Those of {@code inherited()} follow them. */
  public final int oldValues() {
    return oldValues;
  }

  /** Whether a clause says {@code inherited()}. */
  public final boolean inherits() {
    return inherits;
  }

  /** The clauses in source order. */
  public final List<Clause> clauses() {
    return clauses;
  }

  /** Sets what {@code inherited()} means, before the first check. */
  public final void inherit(Inherited inherited) {
    this.inherited = inherited;
  }

  /** What {@code inherited()} means, or null until that is set. */
  public final @Nullable Inherited inherited() {
    return inherited;
  }

  /**
   * Evaluates the {@code old} expressions, and throws no {@code Exception} but a {@link Preempted}
   * one.
   */
  public void keep(Olds olds, int at, @Nullable Object self, @Nullable Object[] arguments) {}

  /**
   * Evaluates the clauses in order, leaving out those whose {@code on} does not match the outcome.
   *
   * @return the first that is false or throws an {@code Exception}, or null if all hold
   */
  public abstract @Nullable Miss check(
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments);

  /** Evaluates one clause again and notes its parts, up to the point where it ends or throws. */
  public abstract void explain(
      int clause,
      Parts parts,
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments)
      throws Throwable;

  /** The conjuncts of all clauses of an instance method's precondition; otherwise none. */
  public List<Conjunct> conjuncts() {
    return List.of();
  }

  /** Evaluates one of {@link #conjuncts()} by itself. */
  public boolean conjunct(int index, Olds olds, @Nullable Object self, @Nullable Object[] arguments)
      throws Throwable {
    throw new IndexOutOfBoundsException(index);
  }
}
