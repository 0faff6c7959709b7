package org.typedcontracts.internal.report;

import java.util.regex.Pattern;

/**
 * The names of the code that the weaver adds. It moves a body or a call into a method named {@code
 * m_aroundBody0}, and calls that through a copy of the advice or a closure.
 */
final class WeaverNames {
  private static final String INFIX = "_aroundBody";
  private static final Pattern MOVED = Pattern.compile(".*" + INFIX + "\\d+");
  private static final Pattern CLOSURE = Pattern.compile(".*\\$AjcClosure\\d+");

  private WeaverNames() {}

  /** Whether a method holds code of the user's that was moved there. */
  static boolean isMoved(String method) {
    return MOVED.matcher(method).matches();
  }

  /** Whether a method only leads to moved code: it is a copy of advice, or a closure. */
  static boolean isGlue(String type, String method) {
    return method.endsWith("$advice") || (type.contains("$Ajc") && CLOSURE.matcher(type).matches());
  }
}
