package org.typedcontracts.processor.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.ContractKind;

/**
 * The parameters of the typed methods that hold one contract's clauses, as the runtime's {@code
 * Clauses} defines them: the arguments are {@code $p0} and so on, each primitive or {@code Object}.
 */
final class Signature {
  /** The JVM allows 255 slots. With more parameters than this they stay in their array. */
  private static final int MAX_TYPED = 100;

  private static final String OBJECT = JavaText.OBJECT;
  private static final String ARRAY = OBJECT + "[] $arguments";

  /** The parameters of the methods that take a call boxed. */
  static final String BOXED_ENTRY =
      JavaText.V2 + "Olds $olds, int $at, " + OBJECT + " $receiver, " + ARRAY;

  static final String BOXED_EXIT = OBJECT + " $boxed, " + BOXED_ENTRY;

  private final List<String> types = new ArrayList<>();
  private final boolean typed;

  /** The type of {@code $outcome}, or null if there is none. */
  private final @Nullable String outcome;

  Signature(Contract contract, Elements elements) {
    contract
        .hiddenParameters(elements)
        .forEach(type -> types.add(type.equals("int") ? type : OBJECT));
    contract.parameters().forEach(parameter -> types.add(erase(parameter.asType())));
    typed = types.size() <= MAX_TYPED;
    TypeMirror result = contract.resultType();
    outcome =
        contract.kind() == ContractKind.ENSURES_ON_THROW
            ? OBJECT
            : result == null ? null : erase(result);
  }

  private static String erase(TypeMirror type) {
    return type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : OBJECT;
  }

  /** The expression for the parameter at this position in the class file. */
  String argument(int position) {
    return typed ? "$p" + position : "$arguments[" + position + "]";
  }

  /** Declares the parameters from {@code $olds} on. */
  String entryParameters() {
    return JavaText.V2
        + "Olds $olds, "
        + OBJECT
        + " $receiver"
        + (typed ? each(i -> ", " + types.get(i) + " $p" + i) : ", " + ARRAY);
  }

  /** Passes them on. */
  String entryArguments() {
    return "$olds, $receiver" + (typed ? each(i -> ", $p" + i) : ", $arguments");
  }

  /** Declares the same after the outcome, if there is one. */
  String exitParameters() {
    return (outcome == null ? "" : outcome + " $outcome, ") + entryParameters();
  }

  /** Passes them on. */
  String exitArguments() {
    return (outcome == null ? "" : "$outcome, ") + entryArguments();
  }

  /** Passes them on to a method that takes them boxed. */
  String boxedExitArguments(String at) {
    String array =
        typed ? "new " + OBJECT + "[] {" + each(i -> "$p" + i + ", ") + "}" : "$arguments";
    return (outcome == null ? "null" : "$outcome") + ", $olds, " + at + ", $receiver, " + array;
  }

  /** In a method that takes a call boxed, declares the arguments. */
  String unboxArguments() {
    return typed
        ? each(i -> "%1$s $p%2$s = (%1$s) $arguments[%2$s];\n".formatted(types.get(i), i))
        : "";
  }

  /** The same, and the outcome. */
  String unboxAll() {
    return unboxArguments()
        + (outcome == null ? "" : "%1$s $outcome = (%1$s) $boxed;\n".formatted(outcome));
  }

  private String each(IntFunction<String> text) {
    return IntStream.range(0, types.size()).mapToObj(text).collect(Collectors.joining());
  }
}
