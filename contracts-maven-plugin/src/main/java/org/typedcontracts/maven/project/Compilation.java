package org.typedcontracts.maven.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * One execution of maven-compiler-plugin.
 *
 * @param configuration a copy, which has the plugin's own configuration in it too
 */
public record Compilation(
    Subproject module, Code code, PluginExecution execution, Xpp3Dom configuration) {
  public static final String PLUGIN = Subproject.MAVENS + "maven-compiler-plugin";

  /** Those that compile a module's main classes, or its tests. */
  public static List<Compilation> of(Subproject module, Code code) {
    return Objects.requireNonNull(module.plugin(PLUGIN)).getExecutions().stream()
        .filter(execution -> execution.getGoals().contains(code.compilerGoal))
        .map(execution -> new Compilation(module, code, execution, Xml.copyOf(execution)))
        .toList();
  }

  /** The phases in which such classes are compiled, in their order. */
  public static List<String> phases(Subproject module, Code code) {
    List<String> used = of(module, code).stream().map(each -> each.execution.getPhase()).toList();
    return Phases.ALL.stream()
        .filter(phase -> phase.equals(code.phase) || used.contains(phase))
        .toList();
  }

  /** False if it is switched off, or only runs processors. */
  public boolean makesClasses() {
    return !"only".equals(setting("proc")) && !"none".equals(execution.getPhase());
  }

  /** The folder that it compiles into, if that is not one of the two that are woven. */
  public Optional<Path> unwovenFolder() {
    MavenProject project = module.project();
    return Optional.ofNullable(Xml.value(configuration, "outputDirectory"))
        .map(folder -> project.getBasedir().toPath().resolve(folder).normalize())
        .filter(
            folder ->
                Stream.of(Code.values())
                    .noneMatch(each -> folder.startsWith(each.classes(project).normalize())));
  }

  /**
   * Whether its classes may be tested or packed before they are woven. Weaving comes last in a
   * phase, and is not added to one of Maven 4's such as {@code after:compile}.
   */
  public boolean mayBeUsedUnwoven() {
    String phase = Objects.requireNonNullElse(execution.getPhase(), code.phase);
    return Phases.USING_THE_CLASSES.contains(phase) || phase.contains(":");
  }

  /** A parameter, from the configuration or else from its property. */
  public @Nullable String setting(String name) {
    return module.parameter(configuration, name, "maven.compiler.");
  }

  /**
   * The property that the goal {@code prepare} sets to the processor path of a javac that has none.
   */
  public String processorPathProperty() {
    return "typed-contracts." + code.id() + "." + execution.getId() + ".processors";
  }
}
