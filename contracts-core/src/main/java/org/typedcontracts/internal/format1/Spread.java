package org.typedcontracts.internal.format1;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Clauses;

/** Format 1 passes six arguments; if there are more, the first is an array of them all. */
public final class Spread {
  private Spread() {}

  /** The arguments of a member with so many parameters. */
  public static @Nullable Object[] gather(int parameters, @Nullable Object... six) {
    return parameters > Clauses.SPREAD
        ? (Object[]) Objects.requireNonNull(six[0])
        : Arrays.copyOf(six, parameters);
  }
}
