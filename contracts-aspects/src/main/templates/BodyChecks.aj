package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Adds the server, the class of the receiver, and runs the checks around a method's body. The advice
 * calls the check itself, so that each copy of it has its own type profile. The weaver
 * tests if() before it boxes any argument.
 */
@Woven
public aspect BodyChecks {
  #arities
  @SuppressAjWarnings
  Object around(Object self$FORMALS):
      Pointcuts.instanceBody() && this(self) && $ARGS && if(JoinPoints.isActive()) {
    Track track = JoinPoints.track();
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
      track.inside[depth] = null;
    }
    return result;
  }

  @SuppressAjWarnings
  Object around($FORMALS):
      Pointcuts.staticBody() && $ARGS && if(JoinPoints.isActive()) {
    Track track = JoinPoints.track();
    Object result;
    int depth = track.depth;
    try {
      $PACK
      Check check = JoinPoints.body(track, thisJoinPointStaticPart, null);
      #checked()
    } finally {
      track.depth = depth;
      track.inside[depth] = null;
    }
    return result;
  }
  #end
}
