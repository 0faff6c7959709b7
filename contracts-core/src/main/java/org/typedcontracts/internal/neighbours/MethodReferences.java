package org.typedcontracts.internal.neighbours;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.view.Types;

/**
 * Tells a method reference in the application's source from an accessor that a library has made
 * with the same part of the JDK. The classes of both are named after the class that hosts them.
 */
final class MethodReferences {
  /** By the class of a lambda: the class file of its host as text, or nothing if it has none. */
  private static final ClassValue<String> HOST_FILES =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> lambda) {
          String host = Objects.requireNonNull(Text.hostOfLambda(lambda.getName()));
          try (InputStream in =
              lambda.getResourceAsStream("/" + host.replace('.', '/') + ".class")) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException unreadable) {
            return "";
          }
        }
      };

  private MethodReferences() {}

  /**
   * Whether some code is such a method reference.
   *
   * @param caller the class that has called that code
   * @param type the class of the object that it calls
   */
  static boolean isApplications(Class<?> code, Class<?> caller, Class<?> type) {
    String host = Text.hostOfLambda(code.getName());
    if (host == null) {
      return false;
    }
    List<String> names =
        Types.downTo(type).stream()
            .filter(each -> !Types.isJdks(each))
            .map(Class::getName)
            .toList();
    // A library may borrow the object's own class as the host. Any other host of an accessor was
    // compiled without knowing that class.
    return names.contains(host)
        ? Types.isJdks(caller) || CodeOrigins.shareVendor(caller, type)
        : names.stream().anyMatch(name -> HOST_FILES.get(code).contains(name.replace('.', '/')));
  }
}
