package org.typedcontracts.runtime.v3;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;

/** What {@code inherited()} stands for. The parameters are those of {@link Clauses}. */
public interface Inherited {
  /** How many old values it needs. */
  int slots();

  /** Remembers on entry what an inherited postcondition needs on exit. */
  void capture(Call call, Olds olds, int at);

  /** Whether the inherited contract holds. If not, the reason is noted in {@code parts}. */
  boolean holds(@Nullable Parts parts, Call call, Olds olds, int at);
}
