package org.typedcontracts.internal.spring.binding;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.internal.Log;

/** What a request's data did to a contract. The log gets the values, and the browser none. */
final class Input {
  static final String CODE = "contractViolation";
  static final String MESSAGE = "The input is not valid.";

  private Input() {}

  /** Checks a controller's argument, and the objects that it holds. */
  static void check(@Nullable Object argument) {
    BoundObjects.check(argument instanceof HttpEntity<?> entity ? entity.getBody() : argument);
  }

  /**
   * The violation among the causes of a failed binding, logged. A broken postcondition is no fault
   * of the input.
   */
  static Optional<Throwable> violationIn(Throwable failure) {
    Optional<Throwable> found =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(20)
            .filter(
                cause ->
                    cause instanceof PreconditionViolation || cause instanceof InvariantViolation)
            .findFirst();
    found.ifPresent(
        violation -> Log.warn("A request's input is rejected. {}", violation.getMessage()));
    return found;
  }

  static ResponseStatusException badRequest(Throwable violation) {
    return new ResponseStatusException(HttpStatus.BAD_REQUEST, MESSAGE, violation);
  }
}
