package org.typedcontracts.internal.neighbours;

import static java.lang.invoke.MethodHandles.filterReturnValue;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.runtime.v1.Access;

/** Asks Mockito, where it is on the class path, whether an object is one of its mocks or spies. */
public final class Mocks {
  /** By loader, since a look that fails searches the whole class path. */
  private static final Map<ClassLoader, WeakReference<@Nullable Class<?>>> MOCKITO =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final ClassCache<Mocks> BY_MOCKITO =
      new ClassCache<>() {
        @Override
        protected Mocks compute(Class<?> mockito) {
          return new Mocks(mockito);
        }
      };

  private final Class<?> mockito;

  /** Takes an object and gives the answer. It is made when the first mock may exist. */
  private volatile @Nullable MethodHandle question;

  private Mocks(Class<?> mockito) {
    this.mockito = mockito;
  }

  private static @Nullable Class<?> mockitoBeside(Class<?> server) {
    WeakReference<@Nullable Class<?>> known = MOCKITO.get(server.getClassLoader());
    if (known == null) {
      try {
        known =
            new WeakReference<>(
                Class.forName("org.mockito.Mockito", false, server.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError absent) {
        known = new WeakReference<>(null);
      }
      MOCKITO.put(server.getClassLoader(), known);
    }
    return known.get();
  }

  /**
   * Whether Mockito generated a class. It copies annotations, but those have no compiled clauses.
   */
  public static boolean isMockClass(Class<?> type) {
    for (Class<?> marker : type.getInterfaces()) {
      if (marker.getName().startsWith("org.mockito.") && marker.getName().endsWith(".MockAccess")) {
        return true;
      }
    }
    return false;
  }

  /** Remembers the last real object of one route, since Mockito's answer costs several checks. */
  public static final class Filter {
    private final Mocks mocks;

    /** Threads share it without a lock, which is safe since an object never becomes a mock. */
    private WeakReference<@Nullable Object> lastReal = new WeakReference<>(null);

    private Filter(Mocks mocks) {
      this.mocks = mocks;
    }

    /** Whether an object is a mock or a spy. */
    public boolean isMock(Object object) {
      if (lastReal.refersTo(object) || !mocks.mayExist()) {
        return false;
      }
      boolean mock = mocks.isMock(object);
      if (!mock) {
        lastReal = new WeakReference<>(object);
      }
      return mock;
    }
  }

  /** Whether a class can see Mockito. */
  public static boolean mayBeMocked(Class<?> server) {
    return mockitoBeside(server) != null;
  }

  /** Null if no object of the class can be a mock. */
  public static @Nullable Filter filterFor(Class<?> server) {
    Class<?> mockito = mockitoBeside(server);
    return mockito == null ? null : new Filter(BY_MOCKITO.get(mockito));
  }

  /**
   * Asking would start Mockito, which attaches an agent. No mock exists before this package does.
   */
  private boolean mayExist() {
    return question != null
        || mockito.getClassLoader().getDefinedPackage("org.mockito.internal.creation") != null;
  }

  private boolean isMock(Object object) {
    try {
      MethodHandle known = question;
      if (known == null) {
        Method details = mockito.getMethod("mockingDetails", Object.class);
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        known =
            filterReturnValue(
                lookup.unreflect(details),
                lookup.unreflect(details.getReturnType().getMethod("isMock")));
        question = known;
      }
      return (boolean) known.invokeExact(object);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return false; // A Mockito that cannot start has made no mocks.
    } catch (Throwable overflow) {
      throw Access.rethrow(overflow);
    }
  }
}
