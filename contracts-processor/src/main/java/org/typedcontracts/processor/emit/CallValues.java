package org.typedcontracts.processor.emit;

import javax.lang.model.type.TypeMirror;

/** How the generated methods name the call that they check, and read its values. */
final class CallValues {
  /** Declares the parameters that every method of the runtime's {@code Clauses} ends with. */
  static final String PARAMETERS =
      JavaText.V3 + "Call $call, " + JavaText.V2 + "Olds $olds, int $at";

  static final String RECEIVER = "$call.self";

  /** Begins the call that evaluates {@code inherited()}. */
  static final String INHERITED = "inheritedHolds(";

  /** The position of the result or the exception. */
  static final int OUTCOME = -1;

  private CallValues() {}

  /** The expression for the value at a position among the parameters of the class file. */
  static String at(int position, TypeMirror type) {
    String getter =
        switch (type.getKind()) {
          case BOOLEAN -> "boolean";
          case FLOAT, DOUBLE -> "double";
          default -> type.getKind().isPrimitive() ? "long" : "reference";
        };
    return "$call." + getter + "At(" + position + ")";
  }
}
