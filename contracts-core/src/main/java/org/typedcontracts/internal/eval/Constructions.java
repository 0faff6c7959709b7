package org.typedcontracts.internal.eval;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Checks constructors. Advice cannot surround one without breaking final fields, so it comes in
 * steps, which share a level of the call stack. A step whose level is missing does nothing:
 * checking was off when the construction began.
 */
public final class Constructions {
  private record Entered(Check check, @Nullable Object old) {}

  private Constructions() {}

  /** Before {@code super(...)}: the precondition of the first constructor entered in a class. */
  public static void beforeSuper(
      CallStack stack,
      Site site,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    site.ownPlan(stack.settings()).check().enter(stack.level(), null, a, b, c, d, e, f);
  }

  /** After {@code super(...)}: from now on the object is under construction. */
  public static void begin(CallStack stack, Site site, Object self) {
    StackLevel level = stack.level(stack.depth);
    if (level.offer != 0) {
      level.displaced = level.object;
    }
    level.constructor = site.constructor;
    level.open(self);
  }

  /** Before a body: the precondition if it was reached by {@code this(...)}, and the old values. */
  public static void beforeBody(
      CallStack stack,
      Site site,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    StackLevel level = stack.top();
    if (level == null || level.constructor == 0) {
      return;
    }
    if (level.constructor != site.constructor) {
      beforeSuper(stack, site, a, b, c, d, e, f);
    }
    if (site.mayCapture) {
      Check check = exitPlan(stack, site).check();
      level.note = new Entered(check, check.enter(level, null, a, b, c, d, e, f));
    }
  }

  /** After a body has returned: its postcondition. */
  public static void afterBody(
      CallStack stack,
      Site site,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    StackLevel level = levelOf(stack, self);
    if (level == null) {
      return;
    }
    if (!site.mayCapture) {
      exitPlan(stack, site).checkExit(level, self, a, b, c, d, e, f);
    } else if (level.note instanceof Entered entered) {
      level.note = null;
      entered.check().exit(level, self, a, b, c, d, e, f, entered.old(), null);
    }
  }

  private static Plan exitPlan(CallStack stack, Site site) {
    return Objects.requireNonNull(site.exit).ownPlan(stack.settings());
  }

  /** After a class has finished with the object. If it is the object's own class: the invariant. */
  public static void end(CallStack stack, Site site, Object self, boolean returned) {
    StackLevel level = levelOf(stack, self);
    if (level == null) {
      return;
    }
    // Levels above this one are left by constructors whose last step ran out of stack.
    while (stack.depth > level.index + 1) {
      close(stack.level(stack.depth - 1));
    }
    close(level);
    if (returned && site.holder == self.getClass()) {
      site.ownPlan(stack.settings()).checkExit(level, self, null, null, null, null, null, null);
    }
  }

  private static void close(StackLevel level) {
    level.track.depth = level.index;
    level.constructor = 0;
    level.object = null;
    if (level.displaced != null || level.note != null) {
      level.object = level.displaced;
      level.displaced = null;
      level.note = null;
    }
  }

  private static @Nullable StackLevel levelOf(CallStack stack, Object built) {
    StackLevel level = stack.top();
    return level == null || builds(level, built) ? level : levelBelow(level, built);
  }

  private static @Nullable StackLevel levelBelow(StackLevel top, Object built) {
    StackLevel level = top.below;
    while (level != null && !builds(level, built)) {
      level = level.below;
    }
    return level;
  }

  private static boolean builds(StackLevel level, Object built) {
    return level.object == built && level.constructor != 0;
  }

  /** Whether woven constructors are building an instance of a type on this thread. */
  static boolean isBuilding(CallStack stack, Class<?> type) {
    return Arrays.stream(stack.levels, 0, stack.depth)
        .anyMatch(level -> level.constructor != 0 && type.isInstance(level.object));
  }
}
