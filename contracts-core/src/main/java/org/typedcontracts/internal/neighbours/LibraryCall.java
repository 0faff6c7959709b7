package org.typedcontracts.internal.neighbours;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;

/**
 * A call that a library or generated code makes on one of the application's objects.
 *
 * @param way how the call has come
 * @param library the class of the innermost frame that is the library's own
 * @param frames the frames that lead to the call, innermost first
 * @param entry the index of the frame in which the application has called the library
 */
record LibraryCall(Way way, Class<?> library, List<StackFrame> frames, int entry) {
  /** How a library reaches a member. */
  enum Way {
    /** By a call in its source, through a type that it knows. */
    DIRECT,
    /** By reflection, a handle, or an accessor that it has generated. */
    REFLECTIVE,
    /** The caller is a class that an annotation processor has written. */
    GENERATED
  }

  /** Null if the application makes the call, on an object of this class. */
  static @Nullable LibraryCall of(List<StackFrame> callers, Class<?> type) {
    int first = skip(callers, 0, LibraryCall::onlyPassesOn);
    if (first == callers.size()
        || MethodReferences.isApplications(
            callers.get(0).getDeclaringClass(), callers.get(first).getDeclaringClass(), type)) {
      return null;
    }
    Class<?> caller = callers.get(first).getDeclaringClass();
    if (CodeOrigins.isFromProcessor(caller)) {
      return of(Way.GENERATED, caller, callers, type);
    }
    if (first > 0) {
      return CodeOrigins.isApplications(caller, type)
          ? null
          : of(Way.REFLECTIVE, caller, callers, type);
    }
    int beyondJdk =
        skip(
            callers,
            first,
            frame -> onlyPassesOn(frame) || Types.isJdks(frame.getDeclaringClass()));
    Class<?> library =
        beyondJdk < callers.size() ? callers.get(beyondJdk).getDeclaringClass() : caller;
    return isProbablyApplications(library, type) ? null : of(Way.DIRECT, library, callers, type);
  }

  private static LibraryCall of(Way way, Class<?> library, List<StackFrame> frames, Class<?> type) {
    int entry =
        skip(
            frames,
            0,
            frame -> {
              Class<?> code = frame.getDeclaringClass();
              return onlyPassesOn(frame)
                  || !isProbablyApplications(code, type)
                  || (!CodeOrigins.isApplications(code, type)
                      && CodeOrigins.shareVendor(code, library));
            });
    return new LibraryCall(way, library, frames, entry);
  }

  /** The index of the first frame from {@code start} on that fails a test. */
  static int skip(List<StackFrame> frames, int start, Predicate<StackFrame> test) {
    int index = start;
    while (index < frames.size() && test.test(frames.get(index))) {
      index++;
    }
    return index;
  }

  /** Whether some code is, or by its package looks like, what the application's authors wrote. */
  static boolean isProbablyApplications(Class<?> code, Class<?> type) {
    return !CodeOrigins.isFromProcessor(code)
        && (CodeOrigins.isApplications(code, type) || CodeOrigins.shareVendor(code, type));
  }

  private static boolean onlyPassesOn(StackFrame frame) {
    return CodeOrigins.isReflection(frame.getDeclaringClass()) || CodeOrigins.isBytecodeOnly(frame);
  }

  /** What the library is busy with. */
  Purpose purpose() {
    return Purpose.of(frames.subList(0, entry).stream());
  }

  /** A number that is the same for all calls that the library makes for one call to it. */
  int occasion() {
    int hash = CodeOrigins.vendorOf(library).hashCode();
    for (StackFrame frame : frames.subList(entry, frames.size())) {
      hash = 31 * (31 * hash + frame.getDeclaringClass().hashCode()) + frame.getByteCodeIndex();
    }
    return hash;
  }
}
