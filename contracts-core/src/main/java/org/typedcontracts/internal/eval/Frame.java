package org.typedcontracts.internal.eval;

import org.jspecify.annotations.Nullable;

/** One level of a thread's call stack. Frames are reused, so a call allocates none. */
final class Frame {
  enum Role {
    /** A call site; its view is on offer to the body that is about to run. */
    CALL_SITE,
    /** A method's body. */
    BODY,
    /** An object being built; {@link #note} is the site of the first constructor entered. */
    CONSTRUCTION,
    /** A constructor's body; {@link #note} holds its old values. */
    CONSTRUCTOR
  }

  Role role = Role.BODY;

  /** The object that is now inside a checked call. */
  @Nullable Object inside;

  /** The receiver whose body may take {@link #plan}. */
  @Nullable Object offeredTo;

  @Nullable Plan plan;
  @Nullable Object note;

  void clear() {
    inside = null;
    offeredTo = null;
    plan = null;
    note = null;
  }
}
