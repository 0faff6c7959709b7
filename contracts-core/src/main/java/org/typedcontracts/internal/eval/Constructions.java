package org.typedcontracts.internal.eval;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Checks constructors. Advice cannot surround one without breaking final fields, so it comes in
 * steps, which share notes on the call stack. The level of a construction notes the site of the
 * first constructor entered; a body with old values adds two, for its check and for them. A step
 * whose level is missing does nothing: checking was off when the construction began.
 */
public final class Constructions {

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
    check(stack, site).enter(stack, null, a, b, c, d, e, f);
  }

  /** After {@code super(...)}: from now on the object is under construction. */
  public static void begin(CallStack stack, Site site, Object self) {
    stack.push(self, site);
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
    if (stack.depth == 0 || !(stack.notes[stack.depth - 1] instanceof Site first)) {
      return;
    }
    if (first.member != site.member) {
      beforeSuper(stack, site, a, b, c, d, e, f);
    }
    Plan plan = exitPlan(stack, site);
    if (plan.needsEntry) {
      Check check = plan.check();
      Object old = check.enter(stack, null, a, b, c, d, e, f);
      stack.push(null, check);
      stack.push(null, old);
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
    int level = stack.constructionOf(self) + 1;
    if (level == 0) {
      return;
    }
    if (stack.notes[level] instanceof Check check) {
      Object old = stack.notes[level + 1];
      stack.popTo(level);
      check.exit(stack, self, a, b, c, d, e, f, old, null);
    } else {
      Plan plan = exitPlan(stack, site);
      if (!plan.needsEntry) {
        Check check = plan.check();
        check.exit(stack, self, a, b, c, d, e, f, check.enter(stack, null, a, b, c, d, e, f), null);
      }
    }
  }

  private static Plan exitPlan(CallStack stack, Site site) {
    return Objects.requireNonNull(site.exit).plan(site.holder, stack.settings());
  }

  /** After a class has finished with the object. If it is the object's own class: the invariant. */
  public static void end(CallStack stack, Object self, boolean returned) {
    int level = stack.constructionOf(self);
    if (level >= 0 && stack.notes[level] instanceof Site site) {
      stack.popTo(level);
      if (returned && site.holder == self.getClass()) {
        Check check = check(stack, site);
        Object old = check.enter(stack, self, null, null, null, null, null, null);
        check.exit(stack, self, null, null, null, null, null, null, old, null);
      }
    }
  }

  private static Check check(CallStack stack, Site site) {
    return site.plan(site.holder, stack.settings()).check();
  }
}
