package org.typedcontracts.processor.emit;

import com.sun.source.tree.ExpressionTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.ContractKind;
import org.typedcontracts.processor.read.DeclaredClause;
import org.typedcontracts.processor.read.Members;

/** Writes the {@code Clauses} subclass of one contract. */
final class ClausesWriter {
  /** Followed by a clause's number in its file, names the variable that takes its value. */
  static final String HOLDS = "$holds";

  private static final String MISS = JavaText.V1 + "Miss";

  private record Translated(DeclaredClause clause, int number, Code check, Code explain) {}

  private final Translation translation;
  private final Contract contract;

  private final List<Translated> translated = new ArrayList<>();
  private final List<String> conjuncts = new ArrayList<>();
  private final StringBuilder conjunctCases = new StringBuilder();

  ClausesWriter(Translation translation) {
    this.translation = translation;
    this.contract = translation.contract;
  }

  /** Translates the next clause, or throws the reason why it cannot be. */
  void add(DeclaredClause clause, ParsedClause parsed, int number) {
    if (contract.kind() == ContractKind.ENSURES_ON_THROW && clause.on() == null) {
      throw new Refusal(Problem.UNRESOLVED_TYPE, "its exception class");
    }
    Code check = Rewriter.check(translation, clause, parsed, List.of(parsed.root()));
    translated.add(
        new Translated(clause, number, check, Rewriter.explain(translation, clause, parsed)));
    if (contract.kind() != ContractKind.REQUIRES
        || contract.isStatic()
        || contract.isConstructor()) {
      return;
    }
    for (List<ExpressionTree> operands : parsed.conjuncts()) {
      Code code = Rewriter.check(translation, clause, parsed, operands);
      conjunctCases.append(
          JavaText.block("case " + conjuncts.size() + ":", evaluate("return ", code, clause)));
      conjuncts.add(
          "new %sConjunct(%s, java.util.Arrays.asList(%s))"
              .formatted(
                  JavaText.V1,
                  operands.size() == 1 && operands.get(0).toString().equals("inherited()"),
                  code.reads().stream().map(JavaText::literal).collect(Collectors.joining(", "))));
    }
  }

  /** Old values are declared with {@code var}, and hidden lambdas call {@code invokeDefault}. */
  int neededRelease() {
    return !translation.lambdas.declarations().isEmpty()
        ? 16
        : translation.oldValues().isEmpty() ? 8 : 10;
  }

  String write(String name, String file) {
    StringBuilder arguments =
        new StringBuilder(
            "%s, %s, %s"
                .formatted(
                    JavaText.literal(file),
                    translation.oldValues().size(),
                    translation.inherits()));
    for (Translated each : translated) {
      arguments.append(
          ",\n    new %sClause(%s, %s, %s)"
              .formatted(
                  JavaText.V2,
                  JavaText.literal(each.clause().text()),
                  each.clause().location().line(),
                  each.check().usesReceiver()));
    }
    String methods =
        JavaText.block(name + "()", "super(" + arguments + ");")
            + check()
            + (translation.oldValues().isEmpty() ? "" : keep())
            + explain()
            + (conjuncts.isEmpty() ? "" : conjuncts());
    String body =
        translation.handles.declarations()
            + methods
            + translation.accessors.declarations()
            + translation.mirrors.declarations()
            + translation.lambdas.declarations();
    return JavaText.block(
        JavaText.GENERATED
            + "static final class %s%s extends %sClauses"
                .formatted(name, translation.names.classParameters(), JavaText.V3),
        body);
  }

  private String check() {
    StringBuilder clauses = new StringBuilder();
    for (int i = 0; i < translated.size(); i++) {
      Translated each = translated.get(i);
      String holds = HOLDS + each.number();
      String body =
          (i == 0 ? "" : "$clause = " + i + ";\n")
              + evaluate("boolean " + holds + " = ", each.check(), each.clause())
              + JavaText.block("if (!" + holds + ")", miss(String.valueOf(i), "null"));
      clauses.append(JavaText.block(guard(each.clause().on()), body));
    }
    return override(
        MISS + " check(" + CallValues.PARAMETERS + ")",
        "int $clause = 0;\n" + attempt(clauses + "return null;", miss("$clause", "$failure")));
  }

  private String guard(@Nullable TypeMirror on) {
    if (on == null) {
      return "";
    }
    return translation.names.needsStandIn(on)
        ? "if (" + translation.handles.classOf(Members.element(on)) + ".isInstance($call.thrown()))"
        : "if ((java.lang.Object) $call.thrown() instanceof " + translation.names.of(on) + ")";
  }

  private static String miss(String clause, String cause) {
    return "return new %s(%s, %s);".formatted(MISS, clause, cause);
  }

  private String keep() {
    StringBuilder body = new StringBuilder();
    List<Translation.OldValue> olds = translation.oldValues();
    for (int i = 0; i < olds.size(); i++) {
      // Through var, so that Object is not the target type of the expression.
      String value = evaluate("var $typed = ", olds.get(i).code(), olds.get(i).clause());
      body.append(
          attempt(
              value + "$olds.keep($at + " + i + ", $typed);",
              "$olds.fail($at + " + i + ", $failure);"));
    }
    return override("void keep(" + CallValues.PARAMETERS + ")", body.toString());
  }

  private String explain() {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < translated.size(); i++) {
      Translated each = translated.get(i);
      body.append(
          JavaText.block(
              "if ($clause == " + i + ")",
              evaluate("boolean $explained = ", each.explain(), each.clause())));
    }
    return override(
        "void explain(int $clause, %sParts $parts, %s) throws java.lang.Throwable"
            .formatted(JavaText.V1, CallValues.PARAMETERS),
        body.toString());
  }

  private String conjuncts() {
    return override(
            "java.util.List<" + JavaText.V1 + "Conjunct> conjuncts()",
            "return java.util.Arrays.asList(\n    " + String.join(",\n    ", conjuncts) + ");")
        + override(
            "boolean conjunct(int $index, "
                + CallValues.PARAMETERS
                + ") throws java.lang.Throwable",
            JavaText.block("switch ($index)", conjunctCases)
                + "throw new java.lang.IndexOutOfBoundsException(\"\" + $index);");
  }

  /** The origin goes on the same line, which javac prints with any error in it. */
  private static String evaluate(String statement, Code code, DeclaredClause clause) {
    return String.join("", code.locals())
        + statement
        + code.text()
        + "; "
        + JavaText.comment(clause.location().file() + ":" + clause.location().line());
  }

  private static String attempt(String body, String onException) {
    return "try {\n"
        + body.indent(2)
        + "} catch (java.lang.Exception $failure) {\n"
        + onException.indent(2)
        + JavaText.RETHROW;
  }

  private static String override(String signature, String body) {
    return JavaText.block("@java.lang.Override\npublic " + signature, body);
  }
}
