package org.typedcontracts.processor.parse;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;

/** Parses clauses with javac, many at a time, because starting a task costs more than parsing. */
public final class ClauseParser {
  static final String PREFIX = "class C { Object clause = (";

  private final Map<String, ParsedClause> parsed = new HashMap<>();
  private final Map<String, Refusal> refused = new HashMap<>();

  private static final class Source extends SimpleJavaFileObject {
    private final String clause;
    private final ClauseText text;

    Source(int index, String clause) {
      super(URI.create("clause:/C" + index + ".java"), JavaFileObject.Kind.SOURCE);
      this.clause = clause;
      this.text = ClauseText.of(clause);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return PREFIX + text.java() + "); }";
    }
  }

  public ClauseParser(Collection<String> clauses) {
    List<Source> sources = new ArrayList<>();
    for (String clause : new LinkedHashSet<>(clauses)) {
      try {
        sources.add(new Source(sources.size(), clause));
      } catch (Refusal refusal) {
        refused.put(clause, refusal);
      }
    }
    if (!sources.isEmpty()) {
      parse(sources);
    }
  }

  /** The tree of one of the clauses; throws its refusal if it has none. */
  public ParsedClause get(String clause) {
    Refusal refusal = refused.get(clause);
    if (refusal != null) {
      throw refusal;
    }
    return Objects.requireNonNull(parsed.get(clause));
  }

  private void parse(List<Source> sources) {
    try {
      parseTogether(sources);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalStateException e) {
      // Thousands of prefix operators need no bracket, and overflow the parser's stack.
      if (!(e.getCause() instanceof StackOverflowError)) {
        throw e;
      }
      if (sources.size() == 1) {
        refused.put(sources.get(0).clause, new Refusal(Problem.TOO_DEEP, ClauseText.MAX_DEPTH));
      } else {
        parse(sources.subList(0, sources.size() / 2));
        parse(sources.subList(sources.size() / 2, sources.size()));
      }
    }
  }

  private void parseTogether(List<Source> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-Xmaxerrs", String.valueOf(Integer.MAX_VALUE));
    try (StandardJavaFileManager files = compiler.getStandardFileManager(errors, null, null)) {
      JavacTask task =
          (JavacTask) compiler.getTask(Writer.nullWriter(), files, errors, options, null, sources);
      Iterable<? extends CompilationUnitTree> units = task.parse();
      for (Diagnostic<? extends JavaFileObject> error : errors.getDiagnostics()) {
        if (error.getKind() == Diagnostic.Kind.ERROR
            && error.getSource() instanceof Source source) {
          String reason = error.getMessage(Locale.ROOT).lines().findFirst().orElse("");
          refused.putIfAbsent(source.clause, new Refusal(Problem.SYNTAX, reason));
        }
      }
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      int index = 0;
      for (CompilationUnitTree unit : units) {
        Source source = sources.get(index++);
        if (!refused.containsKey(source.clause)) {
          try {
            parsed.put(source.clause, new ParsedClause(source.text, unit, positions));
          } catch (Refusal refusal) {
            refused.put(source.clause, refusal);
          }
        }
      }
    }
  }
}
