package org.typedcontracts.spring;

import java.util.List;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.typedcontracts.Contracts;
import org.typedcontracts.internal.Text;

/** The endpoint where the operator has granted write access. */
final class WritableContractsEndpoint extends ContractsEndpoint {
  /** Not {@code audit}, which writes files, nor {@code values}, which puts data into logs. */
  private static final Pattern WRITABLE =
      Pattern.compile(
          "contracts\\.(policy|pre|post|unsafe|sample|(level|on-violation)(\\.[\\p{L}\\p{N}_$.]*[\\p{L}\\p{N}_$])?)");

  WritableContractsEndpoint(ContractedTypes types) {
    super(types);
  }

  /** Changes one setting until the application stops. An empty value restores the default. */
  @WriteOperation
  public Report change(String key, String value) {
    if (!WRITABLE.matcher(key).matches()) {
      throw refusal(
          "Only contracts.policy, pre, post, unsafe, sample, level and on-violation can be changed"
              + " here.");
    }
    try {
      Contracts.set(key, value);
    } catch (IllegalArgumentException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    Logger log = LoggerFactory.getLogger(Text.LOGGER);
    log.info("The contracts endpoint set {}={}", key, Text.escape(value));
    Report report = report();
    List<String> unchecked =
        report.types().stream()
            .filter(type -> type.enabled() && !type.woven())
            .map(Type::name)
            .toList();
    if (!unchecked.isEmpty()) {
      log.warn(
          "These types are not woven, so their contracts are not checked: {}. Restart the JVM with"
              + " -javaagent:contracts-agent.jar.",
          unchecked);
    }
    return report;
  }

  private static InvalidEndpointRequestException refusal(String reason) {
    return new InvalidEndpointRequestException(reason, reason);
  }
}
