package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;

/**
 * The border between the few instructions that belong into every woven method and the work that
 * does not. Without it, HotSpot copies the work into the shared entry points, which then grow too
 * large to be copied into their callers, and even a site with nothing to do costs a call.
 *
 * <p>Java has no way to say "do not inline". But HotSpot's optimizing compiler takes the methods of
 * a {@code Throwable} for rare code, and does not inline one that it reaches through another
 * method. That is the only reason for the two classes here. A JVM that thinks otherwise is merely
 * slower.
 */
public final class OutOfLine {
  @SuppressWarnings("serial") // There are no instances.
  private static final class Barrier extends Throwable {
    static Frame begin(
        ClientSite site, @Nullable Object receiver, long bits, @Nullable Object reference) {
      return Calls.enter(site.openAny(receiver).with(bits, reference));
    }

    static Frame open(ClientSite site, @Nullable Object receiver) {
      return site.openAny(receiver);
    }

    static Frame begin(
        ServerSite site,
        CallStack stack,
        @Nullable Object self,
        long bits,
        @Nullable Object reference) {
      HotDispatch copy = site.rehearse();
      return copy == null
          ? Dispatch.begin(site, stack, self, bits, reference)
          : copy.begin(site, stack, self, bits, reference);
    }

    static Frame open(ServerSite site, CallStack stack, @Nullable Object self) {
      HotDispatch copy = site.rehearse();
      return copy == null ? Dispatch.open(site, stack, self) : copy.open(site, stack, self);
    }

    static Frame enter(@Nullable HotDispatch copy, Frame frame) {
      return copy == null ? Dispatch.enter(frame) : copy.enter(frame);
    }

    static void returned(
        @Nullable HotDispatch copy, Frame frame, long bits, @Nullable Object reference) {
      if (copy == null) {
        Dispatch.returned(frame, bits, reference);
      } else {
        copy.returned(frame, bits, reference);
      }
    }

    static void noteUntracked(ServerSite site, Class<?> receiver) {
      site.noteUntracked(receiver);
    }
  }

  private OutOfLine() {}

  static Frame begin(
      ClientSite site, @Nullable Object receiver, long bits, @Nullable Object reference) {
    return Barrier.begin(site, receiver, bits, reference);
  }

  static Frame open(ClientSite site, @Nullable Object receiver) {
    return Barrier.open(site, receiver);
  }

  /** As {@link Dispatch#begin}. */
  public static Frame begin(
      ServerSite site,
      CallStack stack,
      @Nullable Object self,
      long bits,
      @Nullable Object reference) {
    return Barrier.begin(site, stack, self, bits, reference);
  }

  /** As {@link Dispatch#open}. */
  public static Frame open(ServerSite site, CallStack stack, @Nullable Object self) {
    return Barrier.open(site, stack, self);
  }

  /** As {@link Dispatch#enter}; the body is null unless it is linked. */
  public static Frame enter(@Nullable ServerSite body, Frame frame) {
    return Barrier.enter(body == null ? null : body.copy, frame);
  }

  /** As {@link Dispatch#returned}; the body is null unless it is linked. */
  public static void returned(
      @Nullable ServerSite body, Frame frame, long bits, @Nullable Object reference) {
    Barrier.returned(body == null ? null : body.copy, frame, bits, reference);
  }

  static void noteUntracked(ServerSite site, Class<?> receiver) {
    Barrier.noteUntracked(site, receiver);
  }
}
