package org.typedcontracts.internal.call;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v1.Access;

/**
 * The methods of one body's copy of {@link Dispatch}. Where this record is a constant, the JIT
 * inlines them, and where it is not, the JIT never does.
 */
public record HotDispatch(
    MethodHandle begin, MethodHandle open, MethodHandle enter, MethodHandle returned) {
  /** As {@link Dispatch#begin}. */
  public Frame begin(
      ServerSite site,
      CallStack stack,
      @Nullable Object self,
      long bits,
      @Nullable Object reference) {
    try {
      return (Frame) begin.invokeExact(site, stack, self, bits, reference);
    } catch (Throwable thrown) {
      throw Access.rethrow(thrown);
    }
  }

  /** As {@link Dispatch#open}. */
  public Frame open(ServerSite site, CallStack stack, @Nullable Object self) {
    try {
      return (Frame) open.invokeExact(site, stack, self);
    } catch (Throwable thrown) {
      throw Access.rethrow(thrown);
    }
  }

  /** As {@link Dispatch#enter}. */
  public Frame enter(Frame frame) {
    try {
      return (Frame) enter.invokeExact(frame);
    } catch (Throwable thrown) {
      throw Access.rethrow(thrown);
    }
  }

  /** As {@link Dispatch#returned}. */
  public void returned(Frame frame, long bits, @Nullable Object reference) {
    try {
      returned.invokeExact(frame, bits, reference);
    } catch (Throwable thrown) {
      throw Access.rethrow(thrown);
    }
  }
}
