package org.typedcontracts.internal.audit.data;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.typedcontracts.Policy;

/**
 * One way in which calls went.
 *
 * @param policy the name of the policy in force
 * @param verdict that policy's verdict, whether it was thrown or logged
 * @param verdicts those of all {@link #COMPARED} policies
 */
public record Outcome(Call call, String policy, Verdict verdict, Map<Policy, Verdict> verdicts) {
  /** Every policy that checks anything. */
  public static final List<Policy> COMPARED =
      Stream.of(Policy.values()).filter(policy -> policy != Policy.OFF).toList();

  public Verdict under(Policy other) {
    return Objects.requireNonNull(verdicts.get(other));
  }
}
