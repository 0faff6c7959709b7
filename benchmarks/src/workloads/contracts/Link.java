package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Part of {@link Recursion}. */
@Contracted
@Invariant("weight > 0")
public class Link {
  long weight = 1;
  Link next;

  @Requires("n > 0")
  public long sum(long n) {
    return weight + (next == null ? 0 : next.sum(n));
  }
}
