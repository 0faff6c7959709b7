package org.typedcontracts.processor;

import com.sun.source.tree.ExpressionTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the {@code Clauses} subclass of one contract. */
final class ClausesWriter {
  /** Followed by a clause's number in its file, names the variable that takes its value. */
  static final String HOLDS = "$holds";

  private static final String OBJECT = JavaText.OBJECT;
  private static final String ENTRY =
      OBJECT + " " + Translation.arguments().replace(", ", ", " + OBJECT + " ");
  private static final String EXIT = ENTRY + ", " + OBJECT + " $old, " + OBJECT + " $outcome";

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
          "new %sConjunct(%s, java.util.List.of(%s))"
              .formatted(
                  JavaText.RUNTIME,
                  operands.size() == 1 && operands.get(0).toString().equals("inherited()"),
                  code.reads().stream().map(JavaText::literal).collect(Collectors.joining(", "))));
    }
  }

  String write(String name, String file) {
    boolean captures = !translation.oldValues().isEmpty() || translation.capturesInherited();
    StringBuilder arguments = new StringBuilder(JavaText.literal(file) + ", " + captures);
    for (DeclaredClause clause : contract.clauses()) {
      arguments.append(
          ",\n    new %sClause(%s, %s)"
              .formatted(
                  JavaText.RUNTIME, JavaText.literal(clause.text()), clause.location().line()));
    }
    String methods =
        JavaText.block(name + "()", "super(" + arguments + ");")
            + check()
            + (captures ? capture() : "")
            + explain()
            + (conjuncts.isEmpty() ? "" : conjuncts());
    String body =
        translation.handles.declarations()
            + methods
            + translation.accessors.declarations()
            + translation.mirrors.declarations();
    return JavaText.block(
        "static final class %s%s extends %sClauses"
            .formatted(name, translation.names.classParameters(), JavaText.RUNTIME),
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
        JavaText.RUNTIME + "Miss check(" + EXIT + ")",
        "int $clause = 0;\n" + attempt(clauses + "return null;", miss("$clause", "$failure")));
  }

  private String guard(@Nullable TypeMirror on) {
    if (on == null) {
      return "";
    }
    return translation.names.needsStandIn(on)
        ? "if (" + translation.handles.classOf(Members.element(on)) + ".isInstance($outcome))"
        : "if ($outcome instanceof " + translation.names.of(on) + ")";
  }

  private static String miss(String clause, String cause) {
    return "return new %sMiss(%s, %s);".formatted(JavaText.RUNTIME, clause, cause);
  }

  private String capture() {
    StringBuilder body = new StringBuilder();
    List<String> values = new ArrayList<>();
    boolean lone = translation.oldValues().size() == 1 && !translation.capturesInherited();
    String keep = " = " + JavaText.RUNTIME + "Old.keep(" + (lone ? "$cell" : "null") + ", $typed);";
    for (Translation.OldValue old : translation.oldValues()) {
      String value = "$value" + values.size();
      values.add(value);
      // Through var, so that Object is not the target type of the expression.
      body.append(OBJECT + " " + value + ";\n")
          .append(
              attempt(
                  evaluate("var $typed = ", old.code(), old.clause()) + value + keep,
                  value + " = " + JavaText.RUNTIME + "Old.failed($failure);"));
    }
    String readers = "";

    if (translation.capturesInherited()) {
      readers = reader("$inherited(" + OBJECT + " $old)", "$captured($old, " + values.size() + ")");
      values.add("inherited().capture(" + Translation.arguments() + ")");
    }
    body.append(
        lone
            ? "return $value0;"
            : "return new " + OBJECT + "[] {" + String.join(", ", values) + "};");
    return override(
            OBJECT + " capture(" + ENTRY + ", " + JavaText.RUNTIME + "Cell $cell)", body.toString())
        + readers
        + reader(
            "$captured(" + OBJECT + " $old, int $index)",
            lone ? "$old" : "((" + OBJECT + "[]) $old)[$index]");
  }

  private static String reader(String signature, String value) {
    return JavaText.block("private static " + OBJECT + " " + signature, "return " + value + ";");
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
            .formatted(JavaText.RUNTIME, EXIT),
        body.toString());
  }

  private String conjuncts() {
    return override(
            "java.util.List<" + JavaText.RUNTIME + "Conjunct> conjuncts()",
            "return java.util.List.of(\n    " + String.join(",\n    ", conjuncts) + ");")
        + override(
            "boolean conjunct(int $index, " + ENTRY + ") throws java.lang.Throwable",
            JavaText.block("switch ($index)", conjunctCases)
                + "throw new java.lang.IndexOutOfBoundsException($index);");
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
