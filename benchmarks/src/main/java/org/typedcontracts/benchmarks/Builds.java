package org.typedcontracts.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Builds the workloads with each checker's own tools, once, and says where the classes are. */
final class Builds {
  /** How many other contracted classes a JVM uses before it is timed. */
  static final int OTHERS = 100;

  static final Path SOURCES = Path.of("src", "workloads");

  private final Path root;
  private final Map<Checker, Path> built = new EnumMap<>(Checker.class);

  /** Ways to build. The agent weaves what {@link #UNWOVEN} builds. */
  enum Checker {
    UNWOVEN,
    WOVEN,
    LINKED,
    COFOJA,
    IFS,
    HIBERNATE,
    GROOVY
  }

  Builds(Path root) {
    this.root = root;
  }

  Path classes(Checker checker) throws IOException, InterruptedException {
    Path classes = built.get(checker);
    if (classes == null) {
      String name = checker.name().toLowerCase(Locale.ROOT);
      classes = Files.createDirectories(root.resolve(name));
      Path own = SOURCES.resolve(name);
      switch (checker) {
        case UNWOVEN ->
            Tools.java(Tools.compile(Tools.write(root.resolve("sources"), contracted()), classes));
        case WOVEN -> Tools.java(Tools.weave(classes(Checker.UNWOVEN), classes));
        case LINKED -> {
          Tools.java(Tools.weave(classes(Checker.UNWOVEN), classes));
          Tools.java(Tools.link(classes));
        }
        case COFOJA -> cofoja(classes);
        case IFS, HIBERNATE ->
            Tools.java(
                Tools.concat(
                    List.of(
                        Tools.JAVAC,
                        "-proc:none",
                        "-cp",
                        Tools.CLASS_PATH,
                        "-d",
                        classes.toString()),
                    Tools.files(own, ".java")));
        case GROOVY ->
            Tools.java(
                Tools.concat(
                    List.of(
                        "org.codehaus.groovy.tools.FileSystemCompiler", "-d", classes.toString()),
                    Tools.files(own, ".groovy")));
      }
      built.put(checker, classes);
    }
    return classes;
  }

  private static Map<String, String> contracted() throws IOException {
    Map<String, String> sources = new HashMap<>(GeneratedSources.hierarchies());
    sources.putAll(GeneratedSources.others(OTHERS));
    for (String file : Tools.files(SOURCES.resolve("contracts"), ".java")) {
      sources.put(
          Path.of(file).getFileName().toString().replace(".java", ""),
          Files.readString(Path.of(file)));
    }
    return sources;
  }

  /**
   * Cofoja's annotations have the same names and syntax, so it gets the very same source. On Java
   * 17 it fails on nested classes with contracts, so the workloads have none.
   */
  private void cofoja(Path classes) throws IOException, InterruptedException {
    Map<String, String> sources = contracted();
    sources.replaceAll(
        (name, text) ->
            text.replace("import org.typedcontracts.Contracted;", "")
                .replace("@Contracted", "")
                .replace("org.typedcontracts.", "com.google.java.contract."));
    Path plain = Files.createDirectories(root.resolve("cofoja-plain"));
    List<String> javac = new ArrayList<>();
    for (String internal :
        List.of("api", "code", "file", "main", "model", "processing", "tree", "util")) {
      javac.add("--add-exports=jdk.compiler/com.sun.tools.javac." + internal + "=ALL-UNNAMED");
    }
    javac.addAll(
        List.of(
            Tools.JAVAC,
            "-source",
            "8",
            "-target",
            "8",
            "-cp",
            Tools.CLASS_PATH,
            "-d",
            plain.toString()));
    javac.addAll(List.of("-processor", "com.google.java.contract.core.apt.AnnotationProcessor"));
    Tools.java(
        Tools.concat(
            javac, Tools.files(Tools.write(root.resolve("cofoja-sources"), sources), ".java")));
    // Its agent fails on Java 17; the offline instrumenter works.
    List<String> instrument =
        List.of(
            "-cp",
            Tools.CLASS_PATH + File.pathSeparator + plain,
            "-Dcom.google.java.contract.classoutput=" + classes,
            "com.google.java.contract.core.agent.PreMain");
    Tools.java(Tools.concat(instrument, Tools.files(plain, ".class")));
  }
}
