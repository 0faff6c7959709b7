package org.typedcontracts.maven.setup;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Compilation;
import org.typedcontracts.maven.project.Subproject;
import org.typedcontracts.maven.project.Versions;
import org.typedcontracts.maven.project.Xml;

/**
 * Adds the processor to one compilation, beside exactly those that it would have run. Ours goes
 * first, because javac asks no further processor once every annotation is claimed.
 */
public final class CompilerSetUp {
  /** The property that the goal {@code prepare} sets to the processor's jar. */
  public static final String PROCESSOR_JAR = "typed-contracts.processor";

  private static final String PROCESSOR = "org.typedcontracts.processor.ContractProcessor";
  private static final String ARTIFACT = "contracts-processor";
  private static final String ARGUMENTS = "compilerArgs";
  private static final String PATHS = "annotationProcessorPaths";
  private static final String NAMES = "annotationProcessors";
  private static final String NO_PROCESSING = "-proc:none";
  private static final Pattern PATH_OPTION =
      Pattern.compile("(-processorpath|--processor-path|--processor-module-path)(=.*)?");
  private static final Pattern LEVEL_OPTION = Pattern.compile("--?(release|source|target)\\b.*");

  private final Compilation compilation;
  private final Xpp3Dom configuration;
  private final List<String> arguments;

  private CompilerSetUp(Compilation compilation) {
    this.compilation = compilation;
    configuration = compilation.configuration();
    arguments = Xml.values(configuration, ARGUMENTS);
  }

  /** Maven 3.8's default knows neither Java 17 nor {@code maven.compiler.release}. */
  static void upgradeOldPlugin(Subproject module) {
    Plugin compiler = Objects.requireNonNull(module.plugin(Compilation.PLUGIN));
    if (compiler.getVersion() == null || Versions.isOlder(compiler.getVersion(), "3.8.0")) {
      compiler.setVersion(Versions.COMPILER_PLUGIN);
    }
  }

  /** A bare pom compiles alike with and without the processor. */
  static void apply(Subproject module, Code code, boolean withProcessor) {
    for (Compilation compilation : Compilation.of(module, code)) {
      new CompilerSetUp(compilation).apply(withProcessor);
    }
  }

  private void apply(boolean withProcessor) {
    if (Stream.of("release", "source", "target")
            .allMatch(level -> compilation.setting(level) == null)
        && arguments.stream().noneMatch(LEVEL_OPTION.asMatchPredicate())) {
      // A release would hide the JDK's internal and newer classes, which such a pom can use.
      Xml.set(configuration, "source", "17");
      Xml.set(configuration, "target", "17");
      arguments.add("-Xlint:-options");
    }
    if (withProcessor && !"only".equals(compilation.setting("proc"))) {
      boolean alone = allowProcessing();
      addToPath(alone);
      addToNames(alone);
      addOptions();
    }
    Xml.setValues(configuration, ARGUMENTS, arguments);
    compilation.execution().setConfiguration(configuration);
  }

  /** Takes out each way to say {@code -proc:none}, and tells whether there was one. */
  private boolean allowProcessing() {
    boolean forbidden = arguments.removeIf(NO_PROCESSING::equals);
    if ("none".equals(compilation.setting("proc"))) {
      // This has no value. An empty element would leave maven.compiler.proc in force.
      Xml.set(configuration, "proc", "${typed-contracts.unset}");
      forbidden = true;
    }
    for (String name : List.of("compilerArgument", "testCompilerArgument")) {
      if (NO_PROCESSING.equals(Xml.value(configuration, name))) {
        Xml.remove(configuration, name);
        forbidden = true;
      }
      // The plural is a map whose keys are options, with or without their hyphen.
      List<Xpp3Dom> options = Xml.children(configuration, name + "s");
      if (options.removeIf(option -> option.getName().matches("-?proc:none"))) {
        Xml.setChildren(configuration, name + "s", options);
        forbidden = true;
      }
    }
    return forbidden;
  }

  /** The user's entries stay even if ours runs alone, since javac's plugins are found there too. */
  private void addToPath(boolean alone) {
    List<Xpp3Dom> paths = Xml.children(configuration, PATHS);
    int option = indexOf(PATH_OPTION);
    if (!paths.isEmpty()) {
      paths.removeIf(path -> ARTIFACT.equals(Xml.value(path, "artifactId")));
      paths.add(
          0,
          Xml.node(
              "path",
              List.of(
                  Xml.leaf("groupId", Versions.GROUP),
                  Xml.leaf("artifactId", ARTIFACT),
                  Xml.leaf("version", Versions.CONTRACTS))));
      Xml.setChildren(configuration, PATHS, paths);
    } else if (option >= 0) {
      prepend(option, "${" + PROCESSOR_JAR + "}" + File.pathSeparator);
    } else {
      // As a dependency the processor would land in fat jars. But any processor path ends javac's
      // search of the class path, so that is repeated here where javac would have made it.
      boolean searches =
          alone
              || compilation.setting("proc") != null
              || !Xml.values(configuration, NAMES).isEmpty()
              || indexOf(Pattern.compile("-proc:full|-processor|-Xplugin:.*")) >= 0;
      arguments.add("-processorpath");
      arguments.add(
          "${"
              + (searches
                  ? compilation.code().searchPathProperty()
                  : compilation.processorPathProperty())
              + "}");
    }
  }

  private void addToNames(boolean alone) {
    List<String> names = Xml.values(configuration, NAMES);
    int option = arguments.indexOf("-processor");
    if (option >= 0) {
      arguments.remove(option);
      names.addAll(List.of(arguments.remove(option).split(",", -1)));
    }
    if (alone || !names.isEmpty()) {
      names.removeIf(name -> alone || name.equals(PROCESSOR));
      names.add(0, PROCESSOR);
      Xml.setValues(configuration, NAMES, names);
    }
  }

  /** With any processor javac warns of more, which would fail a build that has {@code -Werror}. */
  private void addOptions() {
    arguments.addAll(List.of("-Atypedcontracts.linked", "-Atypedcontracts.noclaim"));
    arguments.replaceAll(
        each -> each.startsWith("-Xlint:") ? each.replaceAll("(?<=[:,])processing", "-$0") : each);
    arguments.add("-Xlint:-processing");
    String compiler = Objects.requireNonNullElse(compilation.setting("compilerId"), "javac");
    if (compiler.startsWith("javac")
        && compilation.setting("implicit") == null
        && indexOf(Pattern.compile("-implicit:.*")) < 0) {
      arguments.add("-implicit:class");
    }
  }

  /** Puts text before an option's value, which follows an equals sign or is the next argument. */
  private void prepend(int option, String text) {
    int value = arguments.get(option).indexOf('=') + 1;
    int at = value > 0 ? option : option + 1;
    arguments.set(at, new StringBuilder(arguments.get(at)).insert(value, text).toString());
  }

  private int indexOf(Pattern option) {
    return IntStream.range(0, arguments.size())
        .filter(i -> option.matcher(arguments.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }
}
