package org.typedcontracts.processor.diagnostics;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;

/**
 * Holds diagnostics back until javac has begun to check types. An error during annotation
 * processing would end the compilation there, and hide the type errors in all other clauses.
 */
public final class Reporter implements TaskListener {
  private record Held(Diagnostic.Kind severity, String message, Location location) {}

  private final Trees trees;
  private final List<Held> held = new ArrayList<>();
  private boolean holding = true;

  public Reporter(Trees trees) {
    this.trees = trees;
  }

  public Trees trees() {
    return trees;
  }

  public void report(Diagnostic.Kind severity, String message, Location location) {
    held.add(new Held(severity, message, location));
    if (!holding) {
      release();
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      release();
    }
  }

  /** With {@code -proc:only}, or after other errors, no analysis comes. */
  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      release();
    }
  }

  private void release() {
    holding = false;
    for (Held each : held) {
      trees.printMessage(
          each.severity(), each.message(), each.location().tree(), each.location().unit());
    }
    held.clear();
  }
}
