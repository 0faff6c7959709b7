package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Steps;

/**
 * Takes a call at a body to its {@link Steps}. Checking is not suspended.
 *
 * <p>{@link HotCopies} loads this class again for each hot body, so that the JIT sees only that
 * body's steps behind each call here. So it must have no nested class, no lambda and no state.
 */
final class Dispatch {
  private Dispatch() {}

  static Frame begin(
      ServerSite site,
      CallStack stack,
      @Nullable Object self,
      long bits,
      @Nullable Object reference) {
    Steps steps = knownSteps(site, stack, self);
    return steps != null
        ? steps.begin(stack, self, site.flags, bits, reference)
        : Calls.enter(site.openAny(stack, self).with(bits, reference));
  }

  static Frame open(ServerSite site, CallStack stack, @Nullable Object self) {
    Steps steps = knownSteps(site, stack, self);
    return steps != null ? steps.open(stack, self, site.flags) : site.openAny(stack, self);
  }

  static Frame enter(Frame frame) {
    return frame.steps().enter(frame);
  }

  static void returned(Frame frame, long bits, @Nullable Object reference) {
    frame.steps().returned(frame, bits, reference);
  }

  /** The steps that {@link ServerSite#openAny} would choose, if it has done so before; or null. */
  private static @Nullable Steps knownSteps(
      ServerSite site, CallStack stack, @Nullable Object self) {
    int offer = stack.offer;
    Class<?> receiver = self == null ? site.holder : self.getClass();
    Steps steps = site.first;
    if (!steps.areFor(offer, receiver)) {
      steps = site.others[ServerSite.slotOf(offer, receiver)];
      if (steps == null || !steps.areFor(offer, receiver)) {
        return null;
      }
    }
    if (steps.settings != stack.settings()
        || !stack.isTidy()
        || (offer == 0 && stack.mayHaveOfferInFrame())) {
      return null;
    }
    stack.offer = 0;
    return steps;
  }
}
