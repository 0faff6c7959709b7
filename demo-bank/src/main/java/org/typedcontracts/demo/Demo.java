package org.typedcontracts.demo;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracts;
import org.typedcontracts.Policy;

/** Makes each call under each policy, then shows one violation under the policy in force. */
public final class Demo {
  private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
  private static final String ROW = "%-11s %-11s %6s  %-18s %-10s %-8s %-8s %s";

  private Demo() {}

  /**
   * Logs the table, the violation, what the search finds, and where the audit of the calls goes.
   */
  public static void main(String[] args) {
    LOG.info("{}", table());
    LOG.info("{}", violation());
    LOG.info("\nThe search, with no data given:\n\n{}", Searches.all());
    LOG.info("\n{}", audit());
  }

  static String audit() {
    String directory = Contracts.settings().get("contracts.audit");
    return directory == null
        ? "For a report on these calls, add -Dcontracts.audit=DIR"
        : "Audit report: " + Path.of(directory, "report.html").toAbsolutePath();
  }

  static String table() {
    StringJoiner lines =
        new StringJoiner("\n", "withdraw(amount), really called under each policy\n\n", "\n");
    lines.add(
        ROW.formatted(
            "client",
            "server",
            "amount",
            "client-conforming",
            "+ frame",
            "eiffel",
            "jml",
            "under eiffel and jml"));
    for (Teller.Call call : Teller.CALLS) {
      lines.add(
          ROW.formatted(
                  call.client(),
                  call.server(),
                  call.amount(),
                  verdict(call, Policy.CLIENT_CONFORMING, "reject"),
                  verdict(call, Policy.CLIENT_CONFORMING, "frame"),
                  verdict(call, Policy.EIFFEL, "reject"),
                  verdict(call, Policy.JML, "reject"),
                  call.remark())
              .stripTrailing());
    }
    return lines
        .add("")
        .add("ok: the call went through. Otherwise, who is blamed for the violation.")
        .toString();
  }

  private static String verdict(Teller.Call call, Policy policy, String unsafe) {
    Contracts.Scope scope =
        Contracts.with(
            Map.of(
                "contracts.policy",
                policy.toString(),
                "contracts.pre",
                "",
                "contracts.post",
                "",
                "contracts.unsafe",
                unsafe,
                "contracts.on-violation",
                "throw",
                "contracts.audit",
                ""));
    try (scope) {
      return attempt(call).map(violation -> violation.blame().toString()).orElse("ok");
    }
  }

  /** Of the violations under the policy in force, one that blames the hierarchy says the most. */
  static String violation() {
    return "Policy in force: "
        + Contracts.policy()
        + " (change it with -Dcontracts.policy=eiffel)\n\n"
        + Teller.CALLS.stream()
            .map(Demo::attempt)
            .flatMap(Optional::stream)
            .min(Comparator.comparing(violation -> violation.blame() != Blame.HIERARCHY))
            .map(ContractViolation::getMessage)
            .orElse("No call was rejected.");
  }

  private static Optional<ContractViolation> attempt(Teller.Call call) {
    try {
      call.run();
      return Optional.empty();
    } catch (ContractViolation violation) {
      return Optional.of(violation);
    }
  }
}
