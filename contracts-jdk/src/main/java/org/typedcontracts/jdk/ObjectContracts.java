package org.typedcontracts.jdk;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.internal.view.ReadyMade;
import org.typedcontracts.internal.view.SearchOnly;

/** What {@link Object} promises. */
@ContractsFor(Object.class)
@ReadyMade
interface ObjectContracts {
  @Override
  @Ensures({
    "other == this ==> result",
    "other == null ==> !result",
    "result && Probes.inSearch() ==> other.equals(this)",
    "result && Probes.mayHash(this, other) ==> hashCode() == other.hashCode()"
  })
  boolean equals(@Nullable Object other);

  @Override
  @SearchOnly
  @Ensures("result == hashCode()")
  int hashCode();
}
