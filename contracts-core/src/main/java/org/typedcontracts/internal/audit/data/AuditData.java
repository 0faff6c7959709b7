package org.typedcontracts.internal.audit.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that one run, or several together, have seen.
 *
 * @param supertypes the direct supertypes of each type, as far as they take part
 * @param notices what the reader must know about gaps in the data
 */
public record AuditData(
    long runs,
    Map<Finding, Evidence> findings,
    Map<Outcome, Long> outcomes,
    Map<ClauseId, Coverage> clauses,
    Map<String, Set<String>> supertypes,
    Set<String> notices) {

  public record Evidence(long count, Example example) {
    /** The later example is the one whose lines match today's source. */
    public Evidence plus(Evidence later) {
      return new Evidence(count + later.count, later.example);
    }
  }

  /** The location is empty for a type that no call has reached. */
  public record Coverage(String location, long evaluations) {
    public Coverage plus(Coverage later) {
      return new Coverage(
          later.location.isEmpty() ? location : later.location, evaluations + later.evaluations);
    }
  }

  /** Data to {@link #add} to. */
  public static AuditData empty(long runs) {
    return new AuditData(
        runs, new HashMap<>(), new HashMap<>(), new HashMap<>(), new TreeMap<>(), new TreeSet<>());
  }

  /** Adds in place, so that merging many runs holds only one of them at a time. */
  public AuditData add(AuditData later) {
    later.findings.forEach((finding, seen) -> findings.merge(finding, seen, Evidence::plus));
    later.outcomes.forEach((outcome, count) -> outcomes.merge(outcome, count, Long::sum));
    later.clauses.forEach((clause, seen) -> clauses.merge(clause, seen, Coverage::plus));
    later.supertypes.forEach(
        (type, above) -> supertypes.computeIfAbsent(type, key -> new TreeSet<>()).addAll(above));
    notices.addAll(later.notices);
    return new AuditData(runs + later.runs, findings, outcomes, clauses, supertypes, notices);
  }

  /** The findings in the order in which to look at them. */
  public List<Map.Entry<Finding, Evidence>> ranked() {
    return findings.entrySet().stream()
        .sorted(
            Map.Entry.<Finding, Evidence>comparingByKey(Finding.BY_GRAVITY)
                .thenComparing(entry -> entry.getValue().count(), Comparator.reverseOrder())
                .thenComparing(entry -> entry.getKey().call(), Call.ORDER)
                .thenComparing(entry -> entry.getKey().toString()))
        .toList();
  }

  public long calls() {
    return outcomes.values().stream().mapToLong(Long::longValue).sum();
  }

  public String locationOf(ClauseId clause) {
    Coverage coverage = clauses.get(clause);
    return coverage == null ? "" : coverage.location();
  }
}
