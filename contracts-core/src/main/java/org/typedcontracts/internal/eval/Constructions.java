package org.typedcontracts.internal.eval;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Check;

/**
 * Checks constructors. Advice cannot surround one without breaking final fields, so it comes in
 * steps, and what they share is kept in frames. A step whose frame is missing does nothing:
 * checking was off when the construction began.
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
    plan(stack, site).check().enter(stack, null, a, b, c, d, e, f);
  }

  /** After {@code super(...)}: from now on the object is under construction. */
  public static void begin(CallStack stack, Site site, Object self) {
    Frame frame = stack.push(Frame.Role.CONSTRUCTION);
    frame.inside = self;
    frame.note = site;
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
    Frame top = stack.top();
    if (top == null || top.role != Frame.Role.CONSTRUCTION || !(top.note instanceof Site first)) {
      return;
    }
    if (first.member != site.member) {
      beforeSuper(stack, site, a, b, c, d, e, f);
    }
    Plan plan = plan(stack, Objects.requireNonNull(site.exit));
    Object old = plan.check().enter(stack, null, a, b, c, d, e, f);
    Frame frame = stack.push(Frame.Role.CONSTRUCTOR);
    frame.plan = plan;
    frame.note = old;
  }

  /** After a body has returned: its postcondition. */
  public static void afterBody(
      CallStack stack,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    int level = stack.constructionOf(self) + 1;
    if (level > 0 && level < stack.depth) {
      Frame frame = stack.frame(level);
      Plan plan = frame.plan;
      Object old = frame.note;
      stack.depth = level;
      stack.release();
      if (plan != null) {
        plan.check().exit(stack, self, a, b, c, d, e, f, old, null);
      }
    }
  }

  /** After a class has finished with the object. If it is the object's own class: the invariant. */
  public static void end(CallStack stack, Object self, boolean returned) {
    int level = stack.constructionOf(self);
    if (level < 0) {
      return;
    }
    Site site = (Site) Objects.requireNonNull(stack.frame(level).note);
    stack.depth = level;
    stack.release();
    if (returned && site.holder == self.getClass()) {
      Check check = plan(stack, site).check();
      Object old = check.enter(stack, self, null, null, null, null, null, null);
      check.exit(stack, self, null, null, null, null, null, null, old, null);
    }
  }

  private static Plan plan(CallStack stack, Site site) {
    return site.route(null).plan(stack.settings());
  }
}
