package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/** What a {@link Frame} is open for. The layers above know the kinds. */
public class Role {
  /** The method or constructor that has opened the frame; null for a call site. */
  public final @Nullable Executable body;

  /** Whether anything is checked when the call ends. */
  public final boolean checksExit;

  /** A role with nothing to check on exit. */
  public Role(@Nullable Executable body) {
    this(body, false);
  }

  /** For a role that may check the exit. */
  protected Role(@Nullable Executable body, boolean checksExit) {
    this.body = body;
    this.checksExit = checksExit;
  }
}
