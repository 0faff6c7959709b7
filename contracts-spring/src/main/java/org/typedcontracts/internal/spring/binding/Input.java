package org.typedcontracts.internal.spring.binding;

import java.util.Arrays;
import java.util.Collection;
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
import org.typedcontracts.internal.call.Updates;

/** What a request's data did to a contract. The log gets the values, and the browser none. */
final class Input {
  static final String CODE = "contractViolation";
  static final String MESSAGE = "The input is not valid.";

  private Input() {}

  /** Checks a controller's argument, or the objects that it holds. */
  static void check(@Nullable Object argument) {
    if (argument instanceof HttpEntity<?> entity) {
      check(entity.getBody());
    } else if (argument instanceof Optional<?> optional) {
      check(optional.orElse(null));
    } else if (argument instanceof Object[] array) {
      check(Arrays.asList(array));
    } else if (argument != null) {
      Updates.check(argument);
      if (argument instanceof Collection<?> elements) {
        elements.forEach(Input::check);
      }
    }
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
