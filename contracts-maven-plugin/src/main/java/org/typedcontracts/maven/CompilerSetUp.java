package org.typedcontracts.maven;

import java.io.File;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Adds the processor to maven-compiler-plugin, beside exactly those that it would have run. */
final class CompilerSetUp {
  static final String KEY = Subproject.MAVENS + "maven-compiler-plugin";

  private static final String PROCESSOR = "org.typedcontracts.processor.ContractProcessor";
  private static final String CLAIMER = "org.typedcontracts.processor.AnnotationClaimer";
  private static final String ARGUMENTS = "compilerArgs";
  private static final String PATHS = "annotationProcessorPaths";
  private static final String NAMES = "annotationProcessors";
  private static final String NO_PROCESSING = "-proc:none";

  private CompilerSetUp() {}

  /** A bare pom compiles alike with and without the processor. */
  static void apply(Subproject module, boolean withProcessor) {
    Plugin compiler = Objects.requireNonNull(module.plugin(KEY));
    // Maven 3.8's default knows neither Java 17 nor maven.compiler.release.
    if (compiler.getVersion() == null
        || new ComparableVersion(compiler.getVersion()).compareTo(new ComparableVersion("3.8.0"))
            < 0) {
      compiler.setVersion(Versions.COMPILER_PLUGIN);
    }
    for (PluginExecution execution : compiler.getExecutions()) {
      for (Code code : Code.values()) {
        if (execution.getGoals().contains(code.compilerGoal)) {
          // Maven has copied the plugin's own configuration into each execution.
          Xpp3Dom configuration = Xml.toChange(execution);
          if (Stream.of("release", "source", "target")
              .allMatch(level -> setting(module, configuration, level) == null)) {
            configuration.addChild(Xml.leaf("release", "17"));
          }
          if (withProcessor) {
            addProcessor(module, configuration, code);
          }
        }
      }
    }
  }

  private static void addProcessor(Subproject module, Xpp3Dom configuration, Code code) {
    Xpp3Dom arguments = Xml.child(configuration, ARGUMENTS);
    String proc = setting(module, configuration, "proc");
    if ("only".equals(proc)) {
      return;
    }
    boolean none =
        "none".equals(proc)
            || indexOf(arguments, NO_PROCESSING) >= 0
            || NO_PROCESSING.equals(Xml.value(configuration, "compilerArgument"));
    if (none) {
      allowOnlyOurs(configuration, arguments);
    }
    Xpp3Dom paths = configuration.getChild(PATHS);
    int ownPath =
        Math.max(indexOf(arguments, "-processorpath"), indexOf(arguments, "--processor-path"));
    if (paths != null && paths.getChildCount() > 0) {
      Xml.removeIf(paths, path -> "contracts-processor".equals(Xml.value(path, "artifactId")));
      paths.addChild(
          Xml.node(
              "path",
              Xml.leaf("groupId", Versions.GROUP),
              Xml.leaf("artifactId", "contracts-processor"),
              Xml.leaf("version", Versions.CONTRACTS)));
    } else if (ownPath >= 0) {
      Xpp3Dom path = arguments.getChild(ownPath + 1);
      path.setValue(
          path.getValue() + File.pathSeparator + "${" + code.processorPathProperty() + "}");
    } else {
      // As a dependency the processor would land in fat jars. But any processor path ends javac's
      // search of the class path.
      boolean asked =
          proc != null
              || configuration.getChild(NAMES) != null
              || indexOf(arguments, "-proc:full") >= 0;
      boolean searches = !none && (asked || Runtime.version().feature() < 23);
      arguments.addChild(Xml.leaf("arg", "-processorpath"));
      arguments.addChild(
          Xml.leaf(
              "arg",
              "${" + (searches ? code.searchPathProperty() : code.processorPathProperty()) + "}"));
    }
    Xpp3Dom names = configuration.getChild(NAMES);
    if (names != null && names.getChildCount() > 0 && indexOf(names, PROCESSOR) < 0) {
      names.addChild(Xml.leaf("annotationProcessor", PROCESSOR));
      names.addChild(Xml.leaf("annotationProcessor", CLAIMER));
    }
    int ownNames = indexOf(arguments, "-processor");
    if (ownNames >= 0 && !arguments.getChild(ownNames + 1).getValue().contains(PROCESSOR)) {
      arguments
          .getChild(ownNames + 1)
          .setValue(arguments.getChild(ownNames + 1).getValue() + "," + PROCESSOR + "," + CLAIMER);
    }
    arguments.addChild(Xml.leaf("arg", "-Atypedcontracts.linked"));
    // There javac sees the clauses' last classes, and warns when they are generated again.
    if ("false".equals(setting(module, configuration, "useIncrementalCompilation"))
        || "true".equals(Xml.value(configuration, "multiReleaseOutput"))) {
      arguments.addChild(Xml.leaf("arg", "-Xlint:-processing"));
    }
  }

  private static void allowOnlyOurs(Xpp3Dom configuration, Xpp3Dom arguments) {
    Xml.removeIf(arguments, argument -> NO_PROCESSING.equals(argument.getValue()));
    Xml.removeIf(
        configuration,
        child ->
            Set.of("proc", PATHS, NAMES).contains(child.getName())
                || NO_PROCESSING.equals(child.getValue()));
    // An empty element would leave a property in force. Older compilers ignore this value.
    configuration.addChild(Xml.leaf("proc", "full"));
  }

  private static @Nullable String setting(Subproject module, Xpp3Dom configuration, String name) {
    String configured = Xml.value(configuration, name);
    return configured != null ? configured : module.property("maven.compiler." + name);
  }

  private static int indexOf(Xpp3Dom list, String value) {
    return Stream.of(list.getChildren()).map(Xpp3Dom::getValue).toList().indexOf(value);
  }
}
