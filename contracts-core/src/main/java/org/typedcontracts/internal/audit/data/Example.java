package org.typedcontracts.internal.audit.data;

import java.util.List;
import java.util.Map;
import org.typedcontracts.Policy;

/**
 * The first call of a run that showed a finding.
 *
 * @param values the parts of the false clause; none under {@code contracts.values=hide}
 * @param held the clauses on the other side of the disagreement, which were true
 * @param rejectedBy the policies that had rejected the call by the moment of the finding
 */
public record Example(
    String callSite,
    boolean onExit,
    Map<String, String> values,
    List<ClauseId> held,
    List<Policy> rejectedBy) {}
