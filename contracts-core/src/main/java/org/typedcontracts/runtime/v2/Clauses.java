package org.typedcontracts.runtime.v2;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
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
 *
 * <p>The clauses themselves stand in two {@linkplain #typed typed methods}, which box nothing:
 *
 * <pre>{@code
 * Miss $check(MethodHandle inherited, int at, R outcome, Olds olds, Object self, P... arguments)
 * void $keep(int at, Olds olds, Object self, P... arguments)
 * }</pre>
 *
 * <p>Each {@code P} and {@code R} is primitive or {@code Object}, and {@code outcome} is left out
 * where there is none. {@code inherited} evaluates {@code inherited()} from the parameters after
 * {@code at}; if it is null, {@link #inherited} does.
 */
public abstract class Clauses {
  private final Lookup own;
  private final String file;
  private final int oldValues;
  private final boolean inherits;
  private final List<Clause> clauses;
  private volatile @Nullable Inherited inherited;

  /**
   * Describes the clauses.
   *
   * @param own the subclass's lookup, which reaches its typed methods
   * @param file the user's source file, without its directory
   * @param oldValues how many slots {@link #keep} fills
   * @param inherits whether a clause says {@code inherited()}
   * @param clauses in source order, across repeated annotations
   */
  protected Clauses(Lookup own, String file, int oldValues, boolean inherits, Clause... clauses) {
    this.own = own;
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

  /** A typed method, bound to this object; null if there is none of that name and type. */
  public final @Nullable MethodHandle typed(String name, MethodType type) {
    try {
      return own.findVirtual(getClass(), name, type).bindTo(this);
    } catch (NoSuchMethodException | IllegalAccessException e) {
      return null;
    }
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
