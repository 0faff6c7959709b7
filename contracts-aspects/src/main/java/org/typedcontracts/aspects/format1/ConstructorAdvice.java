package org.typedcontracts.aspects.format1;

import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.aspects.JoinPoints;

/** What classes of format 1 call on the aspect for constructors. */
@SuppressWarnings("checkstyle:MethodName")
public abstract class ConstructorAdvice {
  /** For the aspect. */
  protected ConstructorAdvice() {}

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$1$dea5fa8f(
      Object self, StaticPart at) {
    JoinPoints.beginConstruction(at, self);
  }

  public void ajc$afterThrowing$org_typedcontracts_aspects_ConstructorChecks$2$dea5fa8f(
      Object self, StaticPart at) {
    JoinPoints.endConstruction(at, self, false);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$3$dea5fa8f(
      Object self, StaticPart at) {
    JoinPoints.endConstruction(at, self, true);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$4$ac77ab46(
      StaticPart at, JoinPoint call) {
    JoinPoints.beforeSuper(at, call.getArgs());
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$5$56758bfa(
      StaticPart at, JoinPoint call) {
    JoinPoints.beforeConstructorBody(at, call.getArgs());
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$6$54e1ba52(
      Object self, StaticPart at, JoinPoint call) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$7$408369e(StaticPart at) {
    JoinPoints.beforeSuper(at);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$8$bf378fd4(StaticPart at) {
    JoinPoints.beforeConstructorBody(at);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$9$eda489f6(
      Object self, StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$10$8013c183(
      @Nullable Object a, StaticPart at) {
    JoinPoints.beforeSuper(at, a);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$11$27d3df9d(
      @Nullable Object a, StaticPart at) {
    JoinPoints.beforeConstructorBody(at, a);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$12$267c17bb(
      Object self, @Nullable Object a, StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$13$d7f1a8b(
      @Nullable Object a, @Nullable Object b, StaticPart at) {
    JoinPoints.beforeSuper(at, a, b);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$14$cdad5dc7(
      @Nullable Object a, @Nullable Object b, StaticPart at) {
    JoinPoints.beforeConstructorBody(at, a, b);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$15$3f9dd629(
      Object self, @Nullable Object a, @Nullable Object b, StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$16$2cbadc04(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, StaticPart at) {
    JoinPoints.beforeSuper(at, a, b, c);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$17$e68eabbc(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, StaticPart at) {
    JoinPoints.beforeConstructorBody(at, a, b, c);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$18$df22319a(
      Object self, @Nullable Object a, @Nullable Object b, @Nullable Object c, StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$19$d7a0936c(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      StaticPart at) {
    JoinPoints.beforeSuper(at, a, b, c, d);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$20$397e1206(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      StaticPart at) {
    JoinPoints.beforeConstructorBody(at, a, b, c, d);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$21$c642d28(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$22$5a08da85(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      StaticPart at) {
    JoinPoints.beforeSuper(at, a, b, c, d, e);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$23$7aaf03db(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      StaticPart at) {
    JoinPoints.beforeConstructorBody(at, a, b, c, d, e);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$24$bf91b779(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$25$ff00a84d(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      StaticPart at) {
    JoinPoints.beforeSuper(at, a, b, c, d, e, f);
  }

  public void ajc$before$org_typedcontracts_aspects_ConstructorChecks$26$d96dba45(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      StaticPart at) {
    JoinPoints.beforeConstructorBody(at, a, b, c, d, e, f);
  }

  public void ajc$afterReturning$org_typedcontracts_aspects_ConstructorChecks$27$e1d99827(
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      StaticPart at) {
    JoinPoints.afterConstructorBody(at, self);
  }

  public static boolean ajc$if$32bf665b() {
    return true;
  }

  public static boolean ajc$if$43dd365f(StaticPart at) {
    return true;
  }
}
