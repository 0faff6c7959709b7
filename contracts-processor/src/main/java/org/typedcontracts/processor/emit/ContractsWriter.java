package org.typedcontracts.processor.emit;

import com.sun.source.tree.ImportTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.typedcontracts.processor.diagnostics.Location;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;
import org.typedcontracts.processor.parse.ClauseParser;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.DeclaredClause;
import org.typedcontracts.processor.read.Members;

/** Assembles the generated file of one type. */
public final class ContractsWriter {
  public static final int FORMAT = 3;
  public static final String SUFFIX = "$$Contracts";

  /** A clause is the user's text inside a string, where no warning could be suppressed. */
  private static final String SUPPRESSED =
      Stream.of(
              "all",
              "auxiliaryclass",
              "cast",
              "deprecation",
              "divzero",
              "empty",
              "fallthrough",
              "finally",
              "identity",
              "overloads",
              "overrides",
              "preview",
              "rawtypes",
              "removal",
              "restricted",
              "static",
              "synchronization",
              "text-blocks",
              "try",
              "unchecked",
              "varargs")
          .map(JavaText::literal)
          .collect(Collectors.joining(", "));

  /** A clause and the reason why it cannot be translated. */
  public record Failure(DeclaredClause clause, Refusal refusal) {}

  private final TypeElement type;
  private final Location location;
  private final Members members;
  private final ClauseParser parser;
  private final Predicate<TypeElement> keepsEnclosingInstance;
  private final List<DeclaredClause> numbered = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private final StringBuilder cases = new StringBuilder();
  private final List<String> classes = new ArrayList<>();
  private int neededRelease;

  public ContractsWriter(
      TypeElement type,
      Location location,
      Members members,
      ClauseParser parser,
      Predicate<TypeElement> keepsEnclosingInstance) {
    this.type = type;
    this.location = location;
    this.members = members;
    this.parser = parser;
    this.keepsEnclosingInstance = keepsEnclosingInstance;
  }

  public void add(Contract contract) {
    Map<DeclaredClause, ParsedClause> parsed = new HashMap<>();
    contract.clauses().forEach(c -> attempt(c, () -> parsed.put(c, parser.get(c.text()))));
    List<DeclaredClause> valid = contract.clauses().stream().filter(parsed::containsKey).toList();
    List<ParsedClause> trees = valid.stream().map(c -> parser.get(c.text())).toList();
    ClausesWriter writer =
        new ClausesWriter(
            new Translation(contract, trees, location.unit(), members, keepsEnclosingInstance));
    for (DeclaredClause clause : valid) {
      attempt(clause, () -> writer.add(clause, parser.get(clause.text()), numbered.size()));
      numbered.add(clause);
    }
    DeclaredClause first =
        valid.isEmpty() ? new DeclaredClause(contract.kind(), "", null, location) : valid.get(0);
    if (failures.isEmpty()) {
      attempt(first, () -> declare(contract, writer));
    }
  }

  private void attempt(DeclaredClause clause, Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      failures.add(new Failure(clause, refusal));
    }
  }

  private void declare(Contract contract, ClausesWriter writer) {
    String name = "$" + contract.kind().simpleName() + classes.size();
    String key = key(contract, hasNamesake(contract));
    neededRelease = Math.max(neededRelease, writer.neededRelease());
    classes.add(JavaText.comment(key) + writer.write(name, location.file()));
    cases.append("case %s:\n  return new %s();\n".formatted(JavaText.literal(key), name));
  }

  /** Whether an overload's parameter types differ from the member's in their packages alone. */
  private boolean hasNamesake(Contract contract) {
    ExecutableElement member = contract.member();
    return member != null
        && type.getEnclosedElements().stream()
            .anyMatch(
                other ->
                    !other.equals(member)
                        && other instanceof ExecutableElement overload
                        && overload.getSimpleName().equals(member.getSimpleName())
                        && simpleNames(overload).equals(simpleNames(member)));
  }

  private List<String> simpleNames(ExecutableElement member) {
    return member.getParameters().stream()
        .map(parameter -> withoutPackage(typeName(parameter.asType())))
        .toList();
  }

  private static String withoutPackage(String binaryName) {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1);
  }

  /** Without packages a key survives a tool that moves types to others. */
  private String key(Contract contract, boolean withPackages) {
    ExecutableElement member = contract.member();
    if (member == null) {
      return contract.kind().key();
    }
    List<String> parameters = new ArrayList<>(contract.hiddenParameters(members.elements()));
    member.getParameters().forEach(parameter -> parameters.add(typeName(parameter.asType())));
    if (!withPackages) {
      parameters.replaceAll(ContractsWriter::withoutPackage);
    }
    return "%s %s(%s)"
        .formatted(contract.kind().key(), member.getSimpleName(), String.join(",", parameters));
  }

  private String typeName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> typeName(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED -> members.binaryName(Members.element(type));
      case TYPEVAR -> typeName(members.types().erasure(type));
      case ERROR -> throw new Refusal(Problem.UNRESOLVED_TYPE, type);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /** The oldest Java release for which the file compiles. */
  public int neededRelease() {
    return neededRelease;
  }

  public List<Failure> failures() {
    return failures;
  }

  /** The clauses by the numbers that they have in the file. */
  public List<DeclaredClause> numbered() {
    return numbered;
  }

  public String source() {
    String qualified = members.binaryName(type) + SUFFIX;
    int dot = qualified.lastIndexOf('.');
    String name = qualified.substring(dot + 1);
    StringBuilder file =
        new StringBuilder(
            JavaText.comment(
                "Generated by Typed Contracts from " + location.file() + ". Do not edit."));
    if (dot > 0) {
      file.append("package ").append(qualified, 0, dot).append(";\n\n");
    }
    // Names are written in full, so only the imports that javac has to choose among are repeated.
    for (ImportTree declaration : location.unit().getImports()) {
      String text = declaration.toString().strip();
      if (declaration.isStatic() || text.startsWith("import module ")) {
        file.append(text).append('\n');
      }
    }
    String body =
        JavaText.block("static", "register(new " + name + "());")
            + JavaText.block("private " + name + "()", "")
            + JavaText.block(
                "@java.lang.Override\npublic " + JavaText.V3 + "Clauses find(java.lang.String key)",
                JavaText.block("switch (key)", cases + "default:\n  return null;"))
            + "\n"
            + String.join("\n", classes);
    file.append("@java.lang.SuppressWarnings({" + SUPPRESSED + "})\n")
        .append(
            JavaText.block(
                JavaText.GENERATED
                    + "final class "
                    + name
                    + " extends "
                    + JavaText.V3
                    + "TypeContracts",
                body));
    return JavaText.ascii(file.toString());
  }
}
