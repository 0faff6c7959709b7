package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.runtime.v2.Served;

/**
 * Lets {@code contracts.unsafe=redirect} skip a body, which advice before it cannot. The processor
 * writes a subaspect for each type with methods that can need it, and the linker takes it out again.
 */
public abstract aspect Redirects {
  /** The executions of those methods. */
  public abstract pointcut bodies();

  @SuppressAjWarnings
  Object around(): bodies() && Pointcuts.instanceBody() && !Pointcuts.mayNeedRedirect() {
    Checks.maySkip(thisJoinPointStaticPart);
    try {
      return proceed();
    } catch (Served served) {
      return served.result;
    }
  }
}
