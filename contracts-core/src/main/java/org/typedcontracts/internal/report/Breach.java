package org.typedcontracts.internal.report;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v1.Miss;

/**
 * A clause that failed in a call, before anything costly has been done about it.
 *
 * @param onExit false on entry
 * @param standsIn whether the client is the server only for want of a better one
 * @param mayBeDeliberate whether a running program has failed a ready-made clause
 * @param member the method or constructor that was called
 * @param thrown the exception that left the method, if one did
 */
public record Breach(
    Declaration declaration,
    Miss miss,
    Blame blame,
    boolean onExit,
    Class<?> client,
    boolean standsIn,
    boolean mayBeDeliberate,
    Class<?> server,
    Executable member,
    @Nullable Exception thrown) {

  /** The clause's text and message. */
  public Kind.Written clause() {
    return declaration.written(miss.clause());
  }

  /** Whether it is an invariant at the end of a change from outside, which has no member. */
  boolean endsUpdate() {
    return declaration.kind() == Kind.INVARIANT && Modifier.isStatic(member.getModifiers());
  }

  /** Where the clause stands. */
  public String location() {
    return declaration.location(miss.clause());
  }
}
