package org.typedcontracts.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.testng.SkipException;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracts;

/** Short ways to say what a call should do. */
public final class Expect {
  private Expect() {}

  /** The violation that the call throws. */
  public static ContractViolation violation(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).as("a violation").isInstanceOf(ContractViolation.class);
    return (ContractViolation) thrown;
  }

  /** Asserts that the call violates this clause. */
  public static ContractViolation violates(String clause, ThrowingCallable call) {
    ContractViolation violation = violation(call);
    assertThat(violation.clause()).isEqualTo(clause);
    return violation;
  }

  /** Asserts that the call returns. */
  public static void passes(ThrowingCallable call) {
    assertThatCode(call).doesNotThrowAnyException();
  }

  /** Whether a class that makes a contracted call is linked, and so has no join points. */
  public static boolean isLinked(Class<?> test) {
    return Stream.of(test.getDeclaredFields())
        .noneMatch(field -> field.getName().startsWith("ajc$"));
  }

  /** Skips a test whose class is not linked. */
  public static void assumeLinked(Class<?> test) {
    if (!isLinked(test)) {
      throw new SkipException("Only linked code does this.");
    }
  }

  /** Runs a block under settings such as {@code "policy=jml"}, which are those of all threads. */
  public static void under(String settings, Runnable block) {
    Map<String, String> values = new HashMap<>();
    for (String setting : settings.split(" ")) {
      values.put("contracts." + setting.split("=")[0], setting.split("=")[1]);
    }
    Map<String, String> before = new HashMap<>();
    values.keySet().forEach(key -> before.put(key, Contracts.settings().getOrDefault(key, "")));
    Contracts.set(values);
    try {
      block.run();
    } finally {
      Contracts.set(before);
    }
  }
}
