package org.typedcontracts.internal.thread;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import org.typedcontracts.runtime.v1.Access;

/** Numbers the threads without calling a method that a user's thread may override. */
final class ThreadIds {
  /** What {@link #current} gives where the JVM will not tell. */
  static final long UNKNOWN = 0;

  private static final MethodHandle ID = idGetter();
  private static final MethodHandle IS_VIRTUAL = virtualTest();

  private ThreadIds() {}

  static long current() {
    try {
      return (long) ID.invokeExact(Thread.currentThread());
    } catch (Throwable overflow) {
      throw Access.rethrow(overflow);
    }
  }

  static boolean isVirtual(Thread thread) {
    try {
      return (boolean) IS_VIRTUAL.invokeExact(thread);
    } catch (Throwable overflow) {
      throw Access.rethrow(overflow);
    }
  }

  private static MethodHandle idGetter() {
    try {
      return Runtime.version().feature() >= 19 ? method("threadId", long.class) : fieldGetter();
    } catch (ReflectiveOperationException | RuntimeException e) {
      return always(long.class, UNKNOWN);
    }
  }

  /** Before Java 19 the only getter is {@code getId()}, which is not final. */
  private static MethodHandle fieldGetter() throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    Object offset =
        type.getMethod("objectFieldOffset", Field.class)
            .invoke(unsafe, Thread.class.getDeclaredField("tid"));
    MethodHandle getLong =
        MethodHandles.publicLookup()
            .findVirtual(type, "getLong", methodType(long.class, Object.class, long.class));
    return insertArguments(getLong.bindTo(unsafe), 1, offset)
        .asType(methodType(long.class, Thread.class));
  }

  private static MethodHandle virtualTest() {
    try {
      return method("isVirtual", boolean.class);
    } catch (ReflectiveOperationException beforeJava19) {
      return always(boolean.class, false);
    }
  }

  private static MethodHandle method(String name, Class<?> result)
      throws ReflectiveOperationException {
    return MethodHandles.publicLookup().findVirtual(Thread.class, name, methodType(result));
  }

  private static MethodHandle always(Class<?> type, Object value) {
    return dropArguments(MethodHandles.constant(type, value), 0, Thread.class);
  }
}
