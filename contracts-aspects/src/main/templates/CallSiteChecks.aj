package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Check;
import org.typedcontracts.runtime.v1.Level;
import org.typedcontracts.runtime.v1.Thrown;

/**
 * Notes the client: the static type of the receiver. It checks the call itself only if the body is
 * not woven. A lambda or a string concatenation in advice would stop ajc from inlining it.
 */
public aspect CallSiteChecks {
  /** It binds no argument, so that it boxes none and is small enough for the JIT to inline. */
  @SuppressAjWarnings
  Object around(Object receiver):
      Pointcuts.virtualCall() && target(receiver) && if(JoinPoints.isAwake()) {
    Check usual = JoinPoints.usual(thisJoinPointStaticPart);
    int offer = usual == null ? -1 : usual.offerTo(receiver);
    if (offer < 0) {
      offer = JoinPoints.offer(thisJoinPointStaticPart, receiver);
    }
    if (offer == 0) {
      return proceed(receiver);
    }
    Level level = JoinPoints.levelAtHand();
    if (level == null) {
      level = JoinPoints.level();
    }
    int earlier = level.offer;
    Object earlierReceiver = level.object;
    level.offer = offer;
    level.object = receiver;
    try {
      return proceed(receiver);
    } finally {
      level.offer = earlier;
      // Storing a constant null needs half the collector's barrier.
      if (earlierReceiver == null) {
        level.object = null;
      } else {
        level.object = earlierReceiver;
      }
    }
  }

  private pointcut withoutWovenBody(Object receiver):
      target(receiver) && if(JoinPoints.checksAtCallSite(thisJoinPointStaticPart, receiver));

  #arities
  @SuppressAjWarnings
  Object around(Object receiver$FORMALS):
      Pointcuts.virtualCall() && withoutWovenBody(receiver) && $ARGS {
    Level level = JoinPoints.level();
    Level above = level.above();
    Object result;
    Object before = level.object;
    try {
      Check check = JoinPoints.callSite(level, thisJoinPointStaticPart, receiver);
      $PACK
      Object monitor = check.monitor();
      if (monitor == null) {
        #checked(receiver)
      } else {
        synchronized (monitor) {
          #checked(receiver)
        }
      }
    } finally {
      level.track.depth = level.index;
      level.object = before;
      above.offer = 0;
      above.object = null;
    }
    return result;
  }
  #end
}
