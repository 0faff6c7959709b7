package org.typedcontracts.internal.plan;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;

/** What a call that has been let in owes when it ends. */
public abstract class Promise extends Role {
  /** Takes the fields of a role. */
  protected Promise(@Nullable Executable body, boolean checksExit) {
    super(body, checksExit);
  }

  /** Checks the exit, while checking is suspended. */
  public abstract void exit(Frame frame, Invocation call, Ending ending);
}
