package org.typedcontracts.spring;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.typedcontracts.internal.report.Tally;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Settings;

/** Shows the settings, the contracted types and the violations. It holds no run-time value. */
@Endpoint(id = "contracts", defaultAccess = Access.READ_ONLY)
class ContractsEndpoint {
  record Report(Map<String, String> settings, List<Type> types, List<Violation> violations)
      implements OperationResponseBody {}

  /**
   * A contracted type.
   *
   * @param woven whether it was woven and its clauses were compiled
   * @param enabled whether the settings ask for it to be checked
   */
  record Type(String name, boolean woven, boolean enabled) {}

  record Violation(
      long count,
      String kind,
      String blame,
      String clause,
      String location,
      String member,
      String declaringType,
      String clientType,
      String serverType) {}

  private final ContractedTypes types;

  ContractsEndpoint(ContractedTypes types) {
    this.types = types;
  }

  @ReadOperation
  public Report report() {
    Settings settings = GlobalSettings.get();
    return new Report(
        settings.values(),
        types.all().stream()
            .map(
                type ->
                    new Type(
                        type.getName(),
                        Unchecked.find(type).isEmpty(),
                        settings.rulesFor(type).checks()))
            .toList(),
        Tally.counts().entrySet().stream()
            .map(tally -> violation(tally.getKey(), tally.getValue()))
            .sorted(
                Comparator.comparingLong(Violation::count)
                    .reversed()
                    .thenComparing(Violation::location))
            .toList());
  }

  private static Violation violation(Tally.Subject subject, long count) {
    Category category = Category.of(subject);
    return new Violation(
        count,
        category.kind(),
        category.blame(),
        subject.clause(),
        subject.location(),
        subject.member(),
        subject.declaringType(),
        subject.clientType(),
        subject.serverType());
  }
}
