package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.filterReturnValue;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Access;

/**
 * Asks Mockito, where it is on the class path, whether an object is one of its mocks or spies.
 *
 * @param question takes the object and gives the answer
 */
record Mocks(ClassLoader loader, MethodHandle question) {
  private static final ClassValue<Optional<Mocks>> BY_SERVER =
      new ClassValue<>() {
        @Override
        protected Optional<Mocks> computeValue(Class<?> server) {
          try {
            Class<?> mockito = Class.forName("org.mockito.Mockito", false, server.getClassLoader());
            Method details = mockito.getMethod("mockingDetails", Object.class);
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            return Optional.of(
                new Mocks(
                    mockito.getClassLoader(),
                    filterReturnValue(
                        lookup.unreflect(details),
                        lookup.unreflect(details.getReturnType().getMethod("isMock")))));
          } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
          }
        }
      };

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
      return (boolean) question.invokeExact(object);
    } catch (RuntimeException | LinkageError e) {
      return false; // A Mockito that cannot start has made no mocks.
    } catch (Throwable overflow) {
      throw Access.rethrow(overflow);
    }
  }
}
