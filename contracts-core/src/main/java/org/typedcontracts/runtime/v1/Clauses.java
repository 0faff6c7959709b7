package org.typedcontracts.runtime.v1;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All clauses of one kind that one type or member declares, compiled.
 *
 * <p>A call is spread over parameters, so that checking it allocates nothing:
 *
 * <ul>
 *   <li>{@code self} is the receiver. It is null for a static method, and for the precondition and
 *       {@link #capture} of a constructor.
 *   <li>{@code a} to {@code f} are the arguments, boxed, and null where there are fewer. With more
 *       than {@link #SPREAD}, {@code a} is an {@code Object[]} of them all. A constructor counts
 *       the parameters of its class file. An invariant ignores them.
 *   <li>{@code old} is what {@link #capture} returned.
 *   <li>{@code outcome} is the result, or the exception for {@code @EnsuresOnThrow}.
 * </ul>
 */
public abstract class Clauses {
  /** The most arguments that are passed one by one. */
  public static final int SPREAD = 6;

  private final String file;
  private final boolean captures;
  private final List<Clause> clauses;
  private @Nullable Inherited inherited;

  /**
   * Describes the clauses.
   *
   * @param file the user's source file, without its directory
   * @param captures whether {@link #capture} is overridden
   * @param clauses in source order, across repeated annotations
   */
  protected Clauses(String file, boolean captures, Clause... clauses) {
    this.file = file;
    this.captures = captures;
    this.clauses = List.of(clauses);
  }

  /** Any number of arguments as {@code a} to {@code f}. */
  public static @Nullable Object[] spread(@Nullable Object[] arguments) {
    return Arrays.copyOf(
        arguments.length > SPREAD ? new Object[] {arguments.clone()} : arguments, SPREAD);
  }

  /** The user's source file, without its directory. */
  public final String file() {
    return file;
  }

  /** Whether {@link #capture} has anything to remember. */
  public final boolean captures() {
    return captures;
  }

  /** The clauses in source order. */
  public final List<Clause> clauses() {
    return clauses;
  }

  /** Sets what {@code inherited()} means, before the first check. */
  public final void inherit(Inherited inherited) {
    this.inherited = inherited;
  }

  /** What {@code inherited()} means. */
  protected final Inherited inherited() {
    return Objects.requireNonNull(inherited);
  }

  /**
   * Evaluates the {@code old} expressions, and never throws an {@code Exception}. The result may be
   * a lone old value itself, but what {@link Inherited#capture} returned is always wrapped.
   *
   * @param cell where a lone primitive old value may be kept until the call ends
   */
  public @Nullable Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Cell cell) {
    return null;
  }

  /**
   * Evaluates the clauses in order, leaving out those whose {@code on} does not match the outcome.
   *
   * @return the first that is false or throws an {@code Exception}, or null if all hold
   */
  public abstract @Nullable Miss check(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome);

  /** Evaluates one clause again and notes its parts, up to the point where it ends or throws. */
  public abstract void explain(
      int clause,
      Parts parts,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome)
      throws Throwable;

  /** The conjuncts of all clauses of an instance method's precondition; otherwise none. */
  public List<Conjunct> conjuncts() {
    return List.of();
  }

  /** Evaluates one of {@link #conjuncts()} by itself. */
  public boolean conjunct(
      int index,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f)
      throws Throwable {
    throw new IndexOutOfBoundsException(index);
  }
}
