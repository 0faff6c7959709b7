package org.typedcontracts.maven.setup;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.typedcontracts.maven.project.Phases;

/** The phases and goals that Maven was asked to run, in their order. */
record CommandLine(List<String> tasks) {
  /**
   * Where a plugin's goal stands, or -1. The plugin may be named by its prefix or by its group and
   * artifact, and there may be a version and an execution's id.
   */
  int indexOfGoal(String prefix, String plugin, String goal) {
    Pattern spelling =
        Pattern.compile(
            "(" + prefix + "|" + Pattern.quote(plugin) + ")(:[^:]+)?:" + goal + "(@.*)?");
    return IntStream.range(0, tasks.size())
        .filter(i -> spelling.matcher(tasks.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Whether this phase or a later one is named. */
  boolean reaches(String phase) {
    return tasks.stream().anyMatch(task -> Phases.ALL.indexOf(task) >= Phases.ALL.indexOf(phase));
  }
}
