package org.typedcontracts.internal;

import java.util.regex.Pattern;

/**
 * The names of the code that the weaver adds. It moves a body or a call into a method named {@code
 * m_aroundBody0}, and calls that through a copy of the advice or a closure.
 */
public final class WeaverNames {
  private static final String INFIX = "_aroundBody";
  private static final Pattern MOVED = Pattern.compile(".*" + INFIX + "\\d+");
  private static final Pattern CLOSURE = Pattern.compile(".*\\$AjcClosure\\d+");

  private WeaverNames() {}

  /** Whether a method holds code of the user's that was moved there. */
  public static boolean isMoved(String method) {
    return MOVED.matcher(method).matches();
  }

  /** Whether a method holds code that was moved there for the member of that name. */
  public static boolean isMovedFor(String method, String member) {
    return method.matches(Pattern.quote(member) + INFIX + "\\d+");
  }

  /** Whether a method is moved code, or a copy of advice, for the member of that name. */
  public static boolean serves(String method, String member) {
    return method.startsWith(member + INFIX);
  }

  /** Whether a method only leads to moved code: it is a copy of advice, or a closure. */
  public static boolean isGlue(String type, String method) {
    return method.endsWith("$advice") || CLOSURE.matcher(type).matches();
  }

  /** Whether a frame is moved code or glue. */
  public static boolean isAdded(StackWalker.StackFrame frame) {
    return isMoved(frame.getMethodName()) || isGlue(frame.getClassName(), frame.getMethodName());
  }
}
