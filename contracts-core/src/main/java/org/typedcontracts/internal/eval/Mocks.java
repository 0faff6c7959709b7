package org.typedcontracts.internal.eval;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks Mockito, where it is on the class path, whether an object is one of its mocks or spies. */
final class Mocks {
  private static final ClassValue<Optional<Mocks>> BY_SERVER =
      new ClassValue<>() {
        @Override
        protected Optional<Mocks> computeValue(Class<?> server) {
          try {
            return Optional.of(
                new Mocks(Class.forName("org.mockito.Mockito", false, server.getClassLoader())));
          } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
          }
        }
      };

  private final ClassLoader loader;
  private final Method mockingDetails;
  private final Method isMock;

  private Mocks(Class<?> mockito) throws NoSuchMethodException {
    loader = mockito.getClassLoader();
    mockingDetails = mockito.getMethod("mockingDetails", Object.class);
    isMock = mockingDetails.getReturnType().getMethod("isMock");
  }

  /**
   * Whether Mockito generated a class. It copies annotations, but those have no compiled clauses.
   */
  static boolean isMockClass(Class<?> type) {
    return Stream.of(type.getInterfaces())
        .anyMatch(
            marker ->
                marker.getName().startsWith("org.mockito.")
                    && marker.getSimpleName().equals("MockAccess"));
  }

  static @Nullable Mocks visibleFrom(Class<?> server) {
    return BY_SERVER.get(server).orElse(null);
  }

  boolean isMock(Object object) {
    // Asking would start Mockito, which attaches an agent. No mock exists before this package does.
    if (loader.getDefinedPackage("org.mockito.internal.creation") == null) {
      return false;
    }
    try {
      return (Boolean) isMock.invoke(mockingDetails.invoke(null, object));
    } catch (ReflectiveOperationException e) {
      return false; // A Mockito that cannot start has made no mocks.
    }
  }
}
