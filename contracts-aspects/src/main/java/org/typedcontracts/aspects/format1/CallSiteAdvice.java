package org.typedcontracts.aspects.format1;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.aspects.JoinPoints;

/** What classes of format 1 call on the aspect for calls. */
@SuppressWarnings("checkstyle:MethodName")
public abstract class CallSiteAdvice {
  /** For the aspect. */
  protected CallSiteAdvice() {}

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$1$2777d737(
      Object self, AroundClosure closure, StaticPart at) throws Throwable {
    return closure.run(Closures.of(self));
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$2$20efbcd7(
      Object self, AroundClosure closure, StaticPart at) throws Throwable {
    return Closures.call(at, self, Closures.of(), closure, self);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$3$fd2152fa(
      Object self, @Nullable Object a, AroundClosure closure, StaticPart at) throws Throwable {
    return Closures.call(at, self, Closures.of(a), closure, self, a);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$4$db1514a(
      Object self, @Nullable Object a, @Nullable Object b, AroundClosure closure, StaticPart at)
      throws Throwable {
    return Closures.call(at, self, Closures.of(a, b), closure, self, a, b);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$5$725d6559(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.call(at, self, Closures.of(a, b, c), closure, self, a, b, c);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$6$c7501749(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.call(at, self, Closures.of(a, b, c, d), closure, self, a, b, c, d);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$7$460153b8(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      AroundClosure closure,
      StaticPart at)
      throws Throwable {
    return Closures.call(at, self, Closures.of(a, b, c, d, e), closure, self, a, b, c, d, e);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$8$99298148(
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
    return Closures.call(at, self, Closures.of(a, b, c, d, e, f), closure, self, a, b, c, d, e, f);
  }

  public @Nullable Object ajc$around$org_typedcontracts_aspects_CallSiteChecks$9$1701d51d(
      Object self, AroundClosure closure, StaticPart at, JoinPoint call) throws Throwable {
    return Closures.call(at, self, call.getArgs(), closure, self);
  }

  public static boolean ajc$if$1$fc2d6adb(@Nullable Object receiver) {
    return false;
  }

  public static boolean ajc$if$27e7caf5(@Nullable Object receiver, StaticPart at) {
    return JoinPoints.checksAtCallSite(at, receiver);
  }
}
