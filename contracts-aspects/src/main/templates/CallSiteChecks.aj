package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Track;

/**
 * Notes the client: the static type of the receiver. It checks the call itself only if the body is
 * not woven. A lambda or a string concatenation in advice would stop ajc from inlining it.
 */
public aspect CallSiteChecks {
  #arities
  @SuppressAjWarnings
  Object around(Object receiver$FORMALS): Pointcuts.virtualCall() && target(receiver) && $ARGS {
    Track track = JoinPoints.track();
    if (track == null || receiver == null) {
      return proceed(receiver$BOUND);
    }
    Object result;
    int depth = track.depth;
    try {
      Check check = JoinPoints.call(track, thisJoinPointStaticPart, receiver);
      if (check == null) {
        result = proceed(receiver$BOUND);
      } else {
        $PACK
        Object monitor = check.monitor();
        if (monitor == null) {
          #checked(receiver)
        } else {
          synchronized (monitor) {
            #checked(receiver)
          }
        }
      }
    } finally {
      track.depth = depth;
      track.release();
    }
    return result;
  }
  #end
}
