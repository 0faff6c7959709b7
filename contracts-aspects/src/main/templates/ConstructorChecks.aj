package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.Contracted;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Reports the steps of a construction, and stamps the types whose constructors it sees. Woven code
 * calls this advice by a name that holds its position, so new advice goes at the end.
 */
public aspect ConstructorChecks {
  declare @type: @Contracted *..* && !@Woven *..* && !org..SpringProxy+ && !org..HibernateProxy+
      && !org..mockito..MockAccess+: @Woven;

  @SuppressAjWarnings
  before(Object self): Pointcuts.construction() && this(self) {
    JoinPoints.beginConstruction(thisJoinPointStaticPart, self);
  }

  @SuppressAjWarnings
  after(Object self) throwing: Pointcuts.construction() && this(self) {
    JoinPoints.endConstruction(self, false);
  }

  @SuppressAjWarnings
  after(Object self) returning: Pointcuts.construction() && this(self) {
    JoinPoints.endConstruction(self, true);
  }

  #arities
  @SuppressAjWarnings
  before($FORMALS): Pointcuts.beforeSuper() && $ARGS {
    $PACK
    JoinPoints.beforeSuper(thisJoinPointStaticPart, $SPREAD);
  }

  @SuppressAjWarnings
  before($FORMALS): Pointcuts.constructorBody() && $ARGS {
    $PACK
    JoinPoints.beforeConstructorBody(thisJoinPointStaticPart, $SPREAD);
  }

  @SuppressAjWarnings
  after(Object self$FORMALS) returning: Pointcuts.constructorBody() && this(self) && $ARGS {
    $PACK
    JoinPoints.afterConstructorBody(self, $SPREAD);
  }
  #end
}
