package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Adds the server, the class of the receiver, and runs the checks around a method's body. The advice
 * calls the check itself, so that each copy of it has its own type profile.
 */
@Woven
public aspect BodyChecks {
  /**
   * The weaver tests if() before it enters the advice. Methods without parameters are what clauses
   * call most, and for them an early exit is worth a second look at the thread.
   */
  private pointcut worthEntering():
      (args() && if(JoinPoints.mayBeActive())) || (!args() && if(JoinPoints.isAwake()));

  #arities
  @SuppressAjWarnings
  Object around(Object self$FORMALS):
      Pointcuts.instanceBody() && this(self) && $ARGS && worthEntering() {
    Check check = JoinPoints.usual(thisJoinPointStaticPart);
    Level level = check == null ? null : check.admit(self);
    if (level == null) {
      level = JoinPoints.level();
      check = JoinPoints.body(level, thisJoinPointStaticPart, self);
    }
    Object result;
    Object before = level.object;
    try {
      $PACK
      check = check.open(level, self);
      #checked(self)
    } finally {
      level.track.depth = level.index;
      if (level.object != before) {
        level.object = before;
      }
    }
    return result;
  }

  @SuppressAjWarnings
  Object around($FORMALS):
      Pointcuts.staticBody() && $ARGS && worthEntering() {
    Check check = JoinPoints.usual(thisJoinPointStaticPart);
    Level level = check == null ? null : check.admit(null);
    if (level == null) {
      level = JoinPoints.level();
      check = JoinPoints.body(level, thisJoinPointStaticPart, null);
    }
    Object result;
    Object before = level.object;
    try {
      $PACK
      check = check.open(level, null);
      #checked()
    } finally {
      level.track.depth = level.index;
      if (level.object != before) {
        level.object = before;
      }
    }
    return result;
  }
  #end
}
