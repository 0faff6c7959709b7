package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/** What {@code inherited()} stands for. The parameters are those of {@link Clauses}. */
public interface Inherited {
  /** Remembers on entry what an inherited postcondition needs on exit. */
  @Nullable Object capture(
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f);

  /**
   * Whether the inherited contract holds.
   *
   * @param parts where to note the reason if it does not, or null outside {@link Clauses#explain}
   * @param old what {@link #capture} returned
   */
  boolean holds(
      @Nullable Parts parts,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object old,
      @Nullable Object outcome);
}
