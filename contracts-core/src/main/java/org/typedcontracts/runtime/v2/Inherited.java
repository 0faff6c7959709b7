package org.typedcontracts.runtime.v2;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Parts;

/** What {@code inherited()} stands for. The parameters are those of {@link Clauses}. */
public interface Inherited {
  /**
   * Whether the inherited contract holds.
   *
   * @param parts where to note the reason if it does not, or null outside {@link Clauses#explain}
   */
  boolean holds(
      @Nullable Parts parts,
      @Nullable Object outcome,
      Olds olds,
      int at,
      @Nullable Object self,
      @Nullable Object[] arguments);
}
