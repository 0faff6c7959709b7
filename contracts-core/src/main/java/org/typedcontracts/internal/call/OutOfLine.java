package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;

/**
 * The border between the few instructions that belong into every woven method and the work that
 * does not. Without it, HotSpot copies the work into its callers, which then grow too large to be
 * copied into theirs, and even a site with nothing to do costs a call.
 *
 * <p>Java has no way to say "do not inline". But HotSpot's optimizing compiler takes the methods of
 * a {@code Throwable} for rare code and leaves them where they are. That is the only reason for the
 * superclass: there are no instances, and a JVM that thinks otherwise is merely slower.
 */
@SuppressWarnings({"serial", "ExtendsObject"})
final class OutOfLine extends Throwable {
  private OutOfLine() {}

  static Frame begin(ClientSite site, @Nullable Object receiver, long bits, @Nullable Object reference) {
    return Calls.enter(site.openAny(receiver).with(bits, reference));
  }

  static Frame open(ClientSite site, @Nullable Object receiver) {
    return site.openAny(receiver);
  }

  static Frame begin(
      ServerSite site, CallStack stack, @Nullable Object self, long bits, @Nullable Object reference) {
    return site.begin(stack, self, bits, reference);
  }

  static Frame open(ServerSite site, CallStack stack, @Nullable Object self) {
    return site.open(stack, self);
  }

  static Frame openAny(ServerSite site, CallStack stack, @Nullable Object self) {
    return site.openAny(stack, self);
  }

  static void noteUntracked(ServerSite site, Class<?> receiver) {
    site.noteUntracked(receiver);
  }

  static Frame enter(Frame frame) {
    return frame.steps().enter(frame);
  }

  static void returned(Frame frame, long bits, @Nullable Object reference) {
    frame.steps().returned(frame, bits, reference);
  }

  static void threw(Frame frame, Throwable thrown) {
    if (frame.index > frame.stack.depth) {
      frame.close(); // The step for a result has thrown it, and ended the call.
    } else {
      frame.steps().threw(frame, thrown);
    }
  }
}
