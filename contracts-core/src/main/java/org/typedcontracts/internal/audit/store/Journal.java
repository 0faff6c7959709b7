package org.typedcontracts.internal.audit.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.data.Example;
import org.typedcontracts.internal.audit.data.Finding;
import org.typedcontracts.internal.audit.data.Outcome;
import org.typedcontracts.internal.view.OutsideScope;

/**
 * What this run has seen for one audit directory. It hands out counters, so that a call like an
 * earlier one looks nothing up; whoever counts says so with {@link #changed}.
 */
public final class Journal {
  private static final int MAX_NOTICES = 100;
  private static final Map<Path, Journal> OPEN = new ConcurrentHashMap<>();

  private record Sighting(LongAdder count, Example example) {}

  private final Map<Finding, Sighting> findings = new ConcurrentHashMap<>();
  private final Map<Outcome, LongAdder> outcomes = new ConcurrentHashMap<>();
  private final Map<ClauseId, LongAdder> evaluations = new ConcurrentHashMap<>();
  private final Map<ClauseId, String> locations = new ConcurrentHashMap<>();
  private final Map<String, List<String>> supertypes = new ConcurrentHashMap<>();
  private final Set<String> notices = ConcurrentHashMap.newKeySet();
  private final Catalogue catalogue = new Catalogue(this);
  private final Saver saver;

  private Journal(Path directory) {
    saver = new Saver(new AuditDirectory(directory), this::snapshot);
  }

  /** The journal for a directory. */
  public static Journal of(Path directory) {
    Path key = directory.toAbsolutePath().normalize();
    Journal journal = OPEN.get(key);
    if (journal != null) {
      return journal;
    }
    Journal made = new Journal(key);
    Journal earlier = OPEN.putIfAbsent(key, made);
    if (earlier != null) {
      return earlier;
    }
    made.saver.prepare();
    return made;
  }

  /** Notes the hierarchy and the clauses around a server class. */
  public void reach(OutsideScope scope, Class<?> server) {
    catalogue.reach(scope, server);
  }

  /** The counter of a finding. The example is asked for only if the finding is new. */
  public LongAdder sightings(Finding finding, Supplier<Example> example) {
    Sighting known = findings.get(finding);
    if (known != null) {
      return known.count();
    }
    // Made outside the map's lock, because it runs users' code.
    Sighting made = new Sighting(new LongAdder(), example.get());
    return findings.computeIfAbsent(finding, key -> made).count();
  }

  /** The counter of calls with an outcome. */
  public LongAdder calls(Outcome outcome) {
    return outcomes.computeIfAbsent(outcome, key -> new LongAdder());
  }

  /** The counter of a clause's evaluations. */
  public LongAdder evaluations(ClauseId clause) {
    return evaluations.computeIfAbsent(clause, key -> new LongAdder());
  }

  /** Tells the report's reader of a gap in the data. */
  public void notice(String text) {
    if (notices.size() < MAX_NOTICES) {
      notices.add(text);
    }
    changed();
  }

  /** Sees to it that what has been counted is saved soon, or at exit. */
  public void changed() {
    saver.wake();
  }

  /** Saves the run and rebuilds the report now. */
  public void save() {
    saver.save();
  }

  void locate(ClauseId clause, String location) {
    locations.put(clause, location);
    evaluations(clause);
  }

  void relate(String type, List<String> above) {
    supertypes.put(type, above);
  }

  private AuditData snapshot() {
    AuditData data = AuditData.empty(1);
    findings.forEach(
        (finding, seen) -> {
          long count = seen.count().sum();
          if (count > 0) {
            data.findings().put(finding, new AuditData.Evidence(count, seen.example()));
          }
        });
    outcomes.forEach((outcome, count) -> data.outcomes().put(outcome, count.sum()));
    data.outcomes().values().removeIf(count -> count <= 0);
    evaluations.forEach(
        (clause, count) ->
            data.clauses()
                .put(
                    clause,
                    new AuditData.Coverage(locations.getOrDefault(clause, ""), count.sum())));
    supertypes.forEach((type, above) -> data.supertypes().put(type, new TreeSet<>(above)));
    data.notices().addAll(notices);
    return data;
  }
}
