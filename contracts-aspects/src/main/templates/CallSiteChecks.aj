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
  /** It binds no argument, so that it boxes none and is small enough for the JIT to inline. */
  @SuppressAjWarnings
  Object around(Object receiver):
      Pointcuts.virtualCall() && target(receiver) && if(JoinPoints.isAwake()) {
    Object site = JoinPoints.site(thisJoinPointStaticPart, receiver);
    Track track = site == null ? null : JoinPoints.track();
    if (track == null) {
      return proceed(receiver);
    }
    Object offer = track.offer;
    Object offeredTo = track.offeredTo;
    int offerDepth = track.offerDepth;
    try {
      JoinPoints.call(track, site, receiver);
      return proceed(receiver);
    } finally {
      track.checksAtCallSite = false;
      // Storing a constant null needs half the collector's barrier.
      if (offer == null) {
        track.offer = null;
        track.offeredTo = null;
      } else {
        track.offer = offer;
        track.offeredTo = offeredTo;
        track.offerDepth = offerDepth;
      }
    }
  }

  #arities
  @SuppressAjWarnings
  Object around(Object receiver$FORMALS):
      Pointcuts.virtualCall() && target(receiver) && $ARGS && if(JoinPoints.checksAtCallSite()) {
    Track track = JoinPoints.track();
    if (track == null) {
      return proceed(receiver$BOUND);
    }
    Object result;
    int depth = track.depth;
    try {
      Check check = JoinPoints.callSite(track, receiver);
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
      track.depth = depth;
      track.inside[depth] = null;
    }
    return result;
  }
  #end
}
