package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.filterReturnValue;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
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

  /** Remembers the last real object of one route, since Mockito's answer costs several checks. */
  static final class Filter {
    private final Mocks mocks;

    /** Racy. An object never becomes a mock. */
    private WeakReference<@Nullable Object> lastReal = new WeakReference<>(null);

    private Filter(Mocks mocks) {
      this.mocks = mocks;
    }

    boolean isMock(Object object) {
      if (lastReal.refersTo(object)) {
        return false;
      }
      boolean mock = mocks.isMock(object);
      if (!mock) {
        lastReal = new WeakReference<>(object);
      }
      return mock;
    }
  }

  static boolean mayBeMocked(Class<?> server) {
    return BY_SERVER.get(server).isPresent();
  }

  /** Null if no object of the class can be a mock. */
  static @Nullable Filter filterFor(Class<?> server) {
    return BY_SERVER.get(server).map(Filter::new).orElse(null);
  }

  private boolean isMock(Object object) {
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
