package org.typedcontracts.jdk;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;

/** What {@link Object} promises. */
@ContractsFor(Object.class)
interface ObjectContracts {
  @Override
  @Ensures({
    "other == this ==> result",
    "other == null ==> !result",
    "result ==> other.equals(this)",
    "result ==> hashCode() == other.hashCode()"
  })
  boolean equals(@Nullable Object other);

  @Override
  @Ensures("result == hashCode()")
  int hashCode();
}
