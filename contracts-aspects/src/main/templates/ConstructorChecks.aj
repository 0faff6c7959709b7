package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.Contracted;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Reports the steps of a construction, and stamps the types whose constructors it sees. Woven code
 * calls this advice by a name that holds its position, so new advice goes at the end.
 */
public aspect ConstructorChecks {
  declare @type: (@Contracted *) && !(@Woven *) && !org..SpringProxy+ && !org..HibernateProxy+
      && !org..mockito..MockAccess+: @Woven;

  private pointcut awake(): if(JoinPoints.isAwake());

  private pointcut beforeBody():
      Pointcuts.constructorBody() && if(JoinPoints.hasWorkBeforeBody(thisJoinPointStaticPart));

  @SuppressAjWarnings
  before(Object self): awake() && Pointcuts.construction() && this(self) {
    JoinPoints.beginConstruction(thisJoinPointStaticPart, self);
  }

  @SuppressAjWarnings
  after(Object self) throwing: awake() && Pointcuts.construction() && this(self) {
    JoinPoints.endConstruction(thisJoinPointStaticPart, self, false);
  }

  @SuppressAjWarnings
  after(Object self) returning: awake() && Pointcuts.construction() && this(self) {
    JoinPoints.endConstruction(thisJoinPointStaticPart, self, true);
  }

  @SuppressAjWarnings
  before():
      awake() && Pointcuts.beforeSuper() && !Pointcuts.bindable() {
    Object[] x = Clauses.spread(thisJoinPoint.getArgs());
    JoinPoints.beforeSuper(thisJoinPointStaticPart, x[0], x[1], x[2], x[3], x[4], x[5]);
  }

  @SuppressAjWarnings
  before():
      beforeBody() && !Pointcuts.bindable() {
    Object[] x = Clauses.spread(thisJoinPoint.getArgs());
    JoinPoints.beforeConstructorBody(thisJoinPointStaticPart, x[0], x[1], x[2], x[3], x[4], x[5]);
  }

  @SuppressAjWarnings
  after(Object self) returning:
      awake() && Pointcuts.constructorBody() && !Pointcuts.bindable() && this(self) {
    Object[] x = Clauses.spread(thisJoinPoint.getArgs());
    JoinPoints.afterConstructorBody(
        thisJoinPointStaticPart, self, x[0], x[1], x[2], x[3], x[4], x[5]);
  }

  #arities bound
  @SuppressAjWarnings
  before($FORMALS):
      awake() && Pointcuts.beforeSuper() && Pointcuts.bindable() && $ARGS {
    JoinPoints.beforeSuper(thisJoinPointStaticPart, $SPREAD);
  }

  @SuppressAjWarnings
  before($FORMALS):
      beforeBody() && Pointcuts.bindable() && $ARGS {
    JoinPoints.beforeConstructorBody(thisJoinPointStaticPart, $SPREAD);
  }

  @SuppressAjWarnings
  after(Object self$FORMALS) returning:
      awake() && Pointcuts.constructorBody() && this(self) && Pointcuts.bindable() && $ARGS {
    JoinPoints.afterConstructorBody(thisJoinPointStaticPart, self, $SPREAD);
  }
  #end
}
