package org.typedcontracts.benchmarks.real;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Adds contracts to the top-level types of a library. An annotation goes on the line where its
 * declaration starts, so that line numbers stay those of the published sources.
 */
final class Marker {
  /**
   * What marking gave.
   *
   * @param sources the text of every file, by its relative path
   * @param types how many types were marked
   */
  record Marked(SortedMap<String, String> sources, int types, int clauses) {}

  private final ClauseTable table;
  private final Variant variant;
  private final Set<String> unusedKeys = new TreeSet<>();
  private int types;
  private int clauses;

  private Marker(ClauseTable table, Variant variant) {
    this.table = table;
    this.variant = variant;
    unusedKeys.addAll(table.invariants().keySet());
    unusedKeys.addAll(table.preconditions().keySet());
  }

  static Marked mark(SortedMap<String, String> sources, ClauseTable table, Variant variant)
      throws IOException {
    return variant == Variant.UNWOVEN
        ? new Marked(sources, 0, 0)
        : new Marker(table, variant).markAll(sources);
  }

  private Marked markAll(SortedMap<String, String> sources) throws IOException {
    List<Source> files =
        sources.entrySet().stream()
            .map(source -> new Source(source.getKey(), source.getValue()))
            .toList();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, files);
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    SortedMap<String, String> marked = new TreeMap<>();
    for (CompilationUnitTree unit : task.parse()) {
      NavigableMap<Integer, String> insertions = new TreeMap<>();
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree type && type.getKind() != Tree.Kind.ANNOTATION_TYPE) {
          for (Insertion each : insertionsFor(type)) {
            int start = (int) positions.getStartPosition(unit, each.before());
            insertions.merge(start, each.text(), String::concat);
          }
        }
      }
      StringBuilder text = new StringBuilder(unit.getSourceFile().getCharContent(false));
      if (variant == Variant.COFOJA) {
        blankNullnessAnnotations(unit, positions, text);
      }
      // Inserting from the end keeps the earlier positions valid.
      insertions.descendingMap().forEach(text::insert);
      marked.put(unit.getSourceFile().toUri().getPath().substring(1), text.toString());
    }
    if (!unusedKeys.isEmpty()) {
      throw new IllegalStateException("The sources do not declare " + unusedKeys);
    }
    return new Marked(marked, types, clauses);
  }

  private List<Insertion> insertionsFor(ClassTree type) {
    String name = type.getSimpleName().toString();
    List<Insertion> insertions = new ArrayList<>();
    if (table.invariants().containsKey(name)) {
      unusedKeys.remove(name);
      insertions.add(contract(type, "Invariant", table.invariants().get(name)));
    }
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method) {
        String key = name + "." + signature(method);
        String precondition = table.preconditions().get(key);
        if (precondition != null) {
          unusedKeys.remove(key);
          insertions.add(contract(method, "Requires", List.of(precondition)));
        }
        PostconditionRules.clauseFor(method)
            .ifPresent(clause -> insertions.add(contract(method, "Ensures", List.of(clause))));
      }
    }
    if (variant == Variant.EVERY || !insertions.isEmpty()) {
      types++;
      if (variant != Variant.COFOJA) {
        insertions.add(new Insertion(type, "@org.typedcontracts.Contracted "));
      }
    }
    return insertions;
  }

  private Insertion contract(Tree declaration, String annotation, List<String> texts) {
    List<String> own = texts.stream().filter(text -> !text.equals(ClauseTable.INHERITED)).toList();
    clauses += own.size();
    boolean cofoja = variant == Variant.COFOJA;
    return new Insertion(
        declaration,
        "@%s.%s({\"%s\"}) "
            .formatted(
                cofoja ? "com.google.java.contract" : "org.typedcontracts",
                annotation,
                String.join("\", \"", cofoja ? own : texts)));
  }

  /** Cofoja copies a type annotation to a place in its stubs where Java does not allow one. */
  private static void blankNullnessAnnotations(
      CompilationUnitTree unit, SourcePositions positions, StringBuilder text) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        if (Set.of("Nullable", "NonNull").contains(annotation.getAnnotationType().toString())) {
          int start = (int) positions.getStartPosition(unit, annotation);
          int end = (int) positions.getEndPosition(unit, annotation);
          text.replace(start, end, " ".repeat(end - start));
        }
        return null;
      }
    }.scan(unit, null);
  }

  private static String signature(MethodTree method) {
    return method.getParameters().stream()
        .map(parameter -> parameter.getName().toString())
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  private record Insertion(Tree before, String text) {}

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String path, String text) {
      super(URI.create("string:///" + path), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
