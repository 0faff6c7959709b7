package org.typedcontracts.internal.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The settings as they apply to one server class.
 *
 * @param policy the name of the policy, or of its halves, for messages
 * @param entryOnly whether the level rules out any look at the exit, even an audit's
 * @param logs whether a violation is logged and not thrown
 * @param sample the share of calls that are checked
 * @param audit the audit's directory, or null without one
 */
public record Rules(
    String policy,
    EntryRule entry,
    ExitRule exit,
    boolean entryOnly,
    Unsafe unsafe,
    boolean logs,
    double sample,
    boolean showsValues,
    @Nullable Path audit) {

  /** No check and no audit. */
  public static final Rules OFF =
      new Rules("off", EntryRule.NONE, ExitRule.NONE, false, Unsafe.REJECT, false, 0, false, null);

  /** Whether any call is checked. */
  public boolean checks() {
    return sample > 0 && (entry != EntryRule.NONE || exit != ExitRule.NONE);
  }

  /** Whether a call may go on when only the server's precondition fails. */
  public boolean toleratesUnsafe() {
    return entry == EntryRule.CLIENT_CONFORMING && unsafe != Unsafe.REJECT;
  }

  /** What is enforced on an audited call. */
  public Rules beneathAudit() {
    return new Rules(policy, entry, exit, entryOnly, unsafe, logs, sample, showsValues, null);
  }
}
