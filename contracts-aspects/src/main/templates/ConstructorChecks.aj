package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.Contracted;
import org.typedcontracts.aspects.format1.ConstructorAdvice;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Reports the steps of a construction, and stamps the types whose constructors it sees. The
 * arguments come from the join point, since args() leaves out an enum's name and ordinal and an inner
 * class's enclosing instance.
 */
public aspect ConstructorChecks extends ConstructorAdvice {
  declare @type: (@Contracted *) && !(@Woven *) && !org..SpringProxy+ && !org..HibernateProxy+
      && !org..mockito..MockAccess+: @Woven;

  /** The linker knows this advice as the one that takes no receiver. */
  @SuppressAjWarnings
  before(): Pointcuts.beforeSuper() {
    Sites.construction(thisJoinPointStaticPart).beforeSuper(thisJoinPoint.getArgs());
  }

  @SuppressAjWarnings
  after(Object self) throwing: Pointcuts.construction() && this(self) {
    Sites.construction(thisJoinPointStaticPart).end(self, false);
  }

  @SuppressAjWarnings
  after(Object self) returning: Pointcuts.construction() && this(self) {
    Sites.construction(thisJoinPointStaticPart).end(self, true);
  }

  @SuppressAjWarnings
  before(Object self): Pointcuts.construction() && this(self) {
    Sites.construction(thisJoinPointStaticPart).begin(self);
  }

  @SuppressAjWarnings
  after(Object self) returning: Pointcuts.constructorBody() && this(self) {
    Checks.afterConstructorBody(thisJoinPointStaticPart, self);
  }

  @SuppressAjWarnings
  before(Object self): Pointcuts.constructorBody() && this(self) {
    Checks.beforeConstructorBody(thisJoinPointStaticPart, thisJoinPoint.getArgs());
  }
}
