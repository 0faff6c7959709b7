package org.typedcontracts.runtime.v3;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Conjunct;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Clause;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v2.Preempted;

/**
 * All clauses of one kind that one type or member declares, compiled. The methods take the call,
 * and its old values, of which these clauses' begin at the slot {@code at}. The call has an
 * argument for each parameter in the class file.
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
   * @param file the user's source file, without its directory
   * @param oldValues how many slots {@link #keep} fills
   * @param inherits whether a clause says {@code inherited()}
   * @param clauses in source order, across repeated annotations
   */
  protected Clauses(String file, int oldValues, boolean inherits, Clause... clauses) {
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
   * Evaluates {@code inherited()}.
   *
   * @param parts where to note the reason if it is false, or null outside {@link #explain}
   */
  protected final boolean inheritedHolds(@Nullable Parts parts, Call call, Olds olds, int at) {
    return Objects.requireNonNull(inherited).holds(parts, call, olds, at + oldValues);
  }

  /**
   * Evaluates the {@code old} expressions, and throws no {@code Exception} but a {@link Preempted}
   * one.
   */
  public void keep(Call call, Olds olds, int at) {}

  /**
   * Evaluates the clauses in order, leaving out those whose {@code on} does not match the outcome.
   *
   * @return the first that is false or throws an {@code Exception}, or null if all hold
   */
  public abstract @Nullable Miss check(Call call, Olds olds, int at);

  /** Evaluates one clause again and notes its parts, up to the point where it ends or throws. */
  public abstract void explain(int clause, Parts parts, Call call, Olds olds, int at)
      throws Throwable;

  /** The conjuncts of all clauses of an instance method's precondition; otherwise none. */
  public List<Conjunct> conjuncts() {
    return List.of();
  }

  /** Evaluates one of {@link #conjuncts()} by itself. */
  public boolean conjunct(int index, Call call, Olds olds, int at) throws Throwable {
    throw new IndexOutOfBoundsException(index);
  }
}
