package org.typedcontracts.aspects.format1;

import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.aspects.JoinPoints;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;

/** The around advice of format 1, where the weaver did not copy it into the class. */
final class Closures {
  private Closures() {}

  /** Surrounds a body. {@code bound} is what the advice passes on to its closure. */
  static @Nullable Object body(
      StaticPart joinPoint,
      @Nullable Object self,
      @Nullable Object[] arguments,
      AroundClosure closure,
      @Nullable Object... bound)
      throws Throwable {
    Level level = JoinPoints.level();
    return run(JoinPoints.body(level, joinPoint, self), level, self, arguments, closure, bound);
  }

  /** Surrounds a call. */
  static @Nullable Object call(
      StaticPart joinPoint,
      Object receiver,
      @Nullable Object[] arguments,
      AroundClosure closure,
      @Nullable Object... bound)
      throws Throwable {
    Level level = JoinPoints.level();
    Check check = JoinPoints.callSite(level, joinPoint, receiver);
    Object monitor = check.monitor();
    if (monitor == null) {
      return run(check, level, receiver, arguments, closure, bound);
    }
    synchronized (monitor) {
      return run(check, level, receiver, arguments, closure, bound);
    }
  }

  static @Nullable Object[] of(@Nullable Object... values) {
    return values;
  }

  private static @Nullable Object run(
      Check check,
      Level level,
      @Nullable Object self,
      @Nullable Object[] arguments,
      AroundClosure closure,
      @Nullable Object[] bound)
      throws Throwable {
    @Nullable Object[] x = Clauses.spread(arguments);
    try {
      Object old = check.enter(level, self, x[0], x[1], x[2], x[3], x[4], x[5]);
      if (old instanceof Check.Served served) {
        return served.result();
      }
      Object result;
      try {
        result = closure.run(bound);
      } catch (Exception thrown) {
        check.exit(level, self, x[0], x[1], x[2], x[3], x[4], x[5], old, new Thrown(thrown));
        throw thrown;
      }
      check.exit(level, self, x[0], x[1], x[2], x[3], x[4], x[5], old, result);
      return result;
    } finally {
      level.track.depth = level.index;
    }
  }
}
