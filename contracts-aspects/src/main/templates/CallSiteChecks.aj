package org.typedcontracts.aspects;

import org.aspectj.lang.annotation.SuppressAjWarnings;
import org.typedcontracts.aspects.format1.CallSiteAdvice;
import org.typedcontracts.internal.advice.AdvisedCalls;
import org.typedcontracts.internal.thread.Frame;

/**
 * Notes the client: the static type of the receiver. It checks the call itself only if the body is
 * not woven. The advice is in the order of {@link BodyChecks}.
 */
public aspect CallSiteChecks extends CallSiteAdvice {
  @SuppressAjWarnings
  after() returning(Object result): Pointcuts.virtualCall() {
    Checks.callReturned(thisJoinPointStaticPart, result);
  }

  @SuppressAjWarnings
  after() throwing(Throwable thrown): Pointcuts.virtualCall() {
    Checks.callThrew(thisJoinPointStaticPart, thrown);
  }

  #arities
  @SuppressAjWarnings
  before(Object receiver$FORMALS): Pointcuts.virtualCall() && target(receiver) && $ARGS {
    Frame frame = Checks.openCall(thisJoinPointStaticPart, receiver);
    if (frame != null) {
      AdvisedCalls.enter(frame, $ARRAY);
    }
  }
  #end
}
