package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;
import org.typedcontracts.aspects.format1.BodyAdvice;
import org.typedcontracts.internal.advice.AdvisedCalls;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v1.Woven;
import org.typedcontracts.runtime.v2.Served;

/**
 * Adds the server, the class of the receiver, and runs the checks before and after a method's body.
 *
 * <p>The order of the advice is its precedence. Advice for a throwable also sees what the advice for
 * a result throws, and not what the advice before the body throws.
 */
@Woven
public aspect BodyChecks extends BodyAdvice {
  declare precedence: Redirects+, BodyChecks;

  /** Without the second pattern, the weaver would look at no class that lacks the marker. */
  declare @method:
      (!static !private !abstract !native !synthetic * (@Contracted *).*(..))
      || (@Requires !static !private !abstract !native !synthetic * *(..)): @Woven;

  @SuppressAjWarnings
  after() returning(Object result): Pointcuts.body() {
    Checks.returned(thisJoinPointStaticPart, result);
  }

  @SuppressAjWarnings
  after() throwing(Throwable thrown): Pointcuts.body() {
    Checks.threw(thisJoinPointStaticPart, thrown);
  }

  /** As {@link Redirects}, for a weaver that is told of neither those nor {@link ExactRedirects}. */
  @SuppressAjWarnings
  Object around(): Pointcuts.mayNeedRedirect() {
    Checks.maySkip(thisJoinPointStaticPart);
    try {
      return proceed();
    } catch (Served served) {
      return served.result;
    }
  }

  #arities
  @SuppressAjWarnings
  before(Object self$FORMALS): Pointcuts.instanceBody() && this(self) && $ARGS {
    Frame frame = Checks.open(thisJoinPointStaticPart, self);
    if (frame != null) {
      AdvisedCalls.enter(frame, $ARRAY);
    }
  }

  @SuppressAjWarnings
  before($FORMALS): Pointcuts.staticBody() && $ARGS {
    Frame frame = Checks.open(thisJoinPointStaticPart, null);
    if (frame != null) {
      AdvisedCalls.enter(frame, $ARRAY);
    }
  }
  #end
}
