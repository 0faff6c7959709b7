package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;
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
      (args() && if(JoinPoints.isActive())) || (!args() && if(JoinPoints.isAwake()));

  #arities
  @SuppressAjWarnings
  Object around(Object self$FORMALS):
      Pointcuts.instanceBody() && this(self) && $ARGS && worthEntering() {
    Track track = JoinPoints.track();
    if (track == null) {
      return proceed(self$BOUND);
    }
    Object result;
    int depth = track.depth;
    try {
      $PACK
      Check check = JoinPoints.offered(track, thisJoinPointStaticPart, self);
      if (check == null) {
        check = JoinPoints.body(track, thisJoinPointStaticPart, self);
      }
      #checked(self)
    } finally {
      track.depth = depth;
      if (track.inside[depth] != null) {
        track.inside[depth] = null;
      }
    }
    return result;
  }

  @SuppressAjWarnings
  Object around($FORMALS):
      Pointcuts.staticBody() && $ARGS && worthEntering() {
    Track track = JoinPoints.track();
    if (track == null) {
      return proceed($BOUND);
    }
    Object result;
    int depth = track.depth;
    try {
      $PACK
      Check check = JoinPoints.body(track, thisJoinPointStaticPart, null);
      #checked()
    } finally {
      track.depth = depth;
      if (track.inside[depth] != null) {
        track.inside[depth] = null;
      }
    }
    return result;
  }
  #end
}
