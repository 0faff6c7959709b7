package work;

import jakarta.validation.Validation;
import jakarta.validation.executable.ExecutableValidator;
import java.lang.reflect.Method;
import java.util.Set;

/** Validates one method of one object, as an interceptor would, without the cost of a proxy. */
final class Validated {
  private final ExecutableValidator validator =
      Validation.buildDefaultValidatorFactory().getValidator().forExecutables();
  private final Object target;
  private final Method method;

  Validated(Object target, String name) {
    this.target = target;
    try {
      method = target.getClass().getMethod(name, long.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(e);
    }
  }

  void parameter(long argument) {
    reject(validator.validateParameters(target, method, new Object[] {argument}));
  }

  void result(long result) {
    reject(validator.validateReturnValue(target, method, result));
  }

  private static void reject(Set<?> violations) {
    if (!violations.isEmpty()) {
      throw new AssertionError(violations);
    }
  }
}
