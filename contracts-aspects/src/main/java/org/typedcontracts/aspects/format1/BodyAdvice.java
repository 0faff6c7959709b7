package org.typedcontracts.aspects.format1;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.aspects.JoinPoints;

/** What classes of format 1 call on the aspect for bodies. */
@SuppressWarnings("checkstyle:MethodName")
public abstract class BodyAdvice {
  /** For the aspect. */
  protected BodyAdvice() {}

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$1$b6afaf5b(
      Object self, AroundClosure closure, StaticPart at) throws Throwable {
    return Closures.body(at, self, Closures.of(), closure, self);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$2$95d2bfec(
      AroundClosure closure, StaticPart at) throws Throwable {
    return Closures.body(at, null, Closures.of(), closure);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$3$c16d4216(
      Object self, @Nullable Object a, AroundClosure closure, StaticPart at) throws Throwable {
    return Closures.body(at, self, Closures.of(a), closure, self, a);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$4$eff1dad5(
      @Nullable Object a, AroundClosure closure, StaticPart at) throws Throwable {
    return Closures.body(at, null, Closures.of(a), closure, a);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$5$4c9bd24e(
      Object self, @Nullable Object a, @Nullable Object b, AroundClosure closure, StaticPart at)
      throws Throwable {
    return Closures.body(at, self, Closures.of(a, b), closure, self, a, b);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$6$a2031399(
      @Nullable Object a, @Nullable Object b, AroundClosure closure, StaticPart at)
      throws Throwable {
    return Closures.body(at, null, Closures.of(a, b), closure, a, b);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$7$83e45f5(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, self, Closures.of(a, b, c), closure, self, a, b, c);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$8$ce518d96(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, null, Closures.of(a, b, c), closure, a, b, c);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$9$41f06bcd(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, self, Closures.of(a, b, c, d), closure, self, a, b, c, d);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$10$18e90fba(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, null, Closures.of(a, b, c, d), closure, a, b, c, d);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$11$6033e5d4(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, self, Closures.of(a, b, c, d, e), closure, self, a, b, c, d, e);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$12$b84c4457(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, null, Closures.of(a, b, c, d, e), closure, a, b, c, d, e);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$13$2a8ae94c(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, self, Closures.of(a, b, c, d, e, f), closure, self, a, b, c, d, e, f);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$14$1c2587db(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.body(at, null, Closures.of(a, b, c, d, e, f), closure, a, b, c, d, e, f);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$15$e61f13b9(
      Object self, AroundClosure closure, StaticPart at, JoinPoint call) throws Throwable {
    return Closures.body(at, self, call.getArgs(), closure, self);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_BodyChecks$16$10fbf352(
      AroundClosure closure, StaticPart at, JoinPoint call) throws Throwable {
    return Closures.body(at, null, call.getArgs(), closure);
  }

  public static boolean ajc$if$d73f8890() {
    return JoinPoints.mayBeActive();
  }

  public static boolean ajc$if$1$7be5ba9d() {
    return JoinPoints.mayBeActive();
  }
}
