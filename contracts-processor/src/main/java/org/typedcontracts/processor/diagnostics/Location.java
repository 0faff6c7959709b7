package org.typedcontracts.processor.diagnostics;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;

/** A place in the user's source. */
public record Location(Reporter reporter, CompilationUnitTree unit, Tree tree) {
  /** The file's name, without its directory. */
  public String file() {
    String name = unit.getSourceFile().getName();
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The line, or 0 for code that another processor has made up. */
  public int line() {
    long start = reporter.trees().getSourcePositions().getStartPosition(unit, tree);
    return start < 0 ? 0 : (int) unit.getLineMap().getLineNumber(start);
  }

  public void report(Problem problem, Object... details) {
    reporter.report(problem.severity(), problem.message(details), this);
  }
}
