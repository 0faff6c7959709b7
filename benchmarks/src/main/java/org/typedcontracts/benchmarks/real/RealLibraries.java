package org.typedcontracts.benchmarks.real;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.typedcontracts.benchmarks.real.LibraryBuilds.Built;

/**
 * Times real libraries with and without contracts. The system property {@code real.jvms} says how
 * many JVMs each variant gets, and {@code real.variants} is a pattern to find in a variant's label.
 * The unwoven variant always runs, since the others are compared with it.
 */
public final class RealLibraries {
  private final Library library;
  private final Path root;
  private final Map<Variant, List<Path>> classPaths = new EnumMap<>(Variant.class);
  private final Map<Variant, List<Run>> runs = new EnumMap<>(Variant.class);

  private RealLibraries(Library library) {
    this.library = library;
    root = Path.of("target", "real", library.name()).toAbsolutePath();
  }

  /** Measures each library whose {@code real/name} is wanted, and fails if a result differs. */
  public static void print(Predicate<String> wanted) throws IOException, InterruptedException {
    List<String> changed = new ArrayList<>();
    for (Library library : Libraries.all()) {
      if (wanted.test("real/" + library.name()) && !new RealLibraries(library).measure()) {
        changed.add(library.name());
      }
    }
    if (!changed.isEmpty()) {
      throw new IllegalStateException(
          "Results differ from the unwoven ones in "
              + changed
              + ". Compare the variants' findings.tsv under target/real.");
    }
  }

  private boolean measure() throws IOException, InterruptedException {
    int jvms = Integer.getInteger("real.jvms", 3);
    if (jvms < 1) {
      throw new IllegalArgumentException("real.jvms must be at least 1.");
    }
    System.out.printf(
        "%n%s %s, JVMs for each variant: %d%n", library.name(), library.sources().version(), jvms);
    buildVariants();
    // The variants take turns, so that a slow spell of the machine does not fall on one alone.
    for (int jvm = 0; jvm < jvms; jvm++) {
      for (Variant variant : Variant.values()) {
        runOnce(variant);
      }
    }
    Comparison comparison = new Comparison(runs);
    comparison.printTimes();
    return comparison.printResults();
  }

  private void buildVariants() throws IOException, InterruptedException {
    Predicate<String> wanted =
        Pattern.compile(System.getProperty("real.variants", "")).asPredicate();
    LibraryBuilds builds = new LibraryBuilds(library, root, Maven.fromSystemProperties());
    Built unwoven = builds.build(Variant.UNWOVEN);
    Path driver = builds.driver(unwoven);
    add(Variant.UNWOVEN, unwoven, driver);
    for (Variant variant : Variant.values()) {
      if (variant != Variant.UNWOVEN
          && (!variant.hasJdkContracts() || library.collectionsIn() != null)
          && wanted.test(variant.label())) {
        try {
          Built built = builds.build(variant);
          System.out.printf(
              "%s: %d types marked, %d clauses%n", variant.label(), built.types(), built.clauses());
          add(variant, built, driver);
        } catch (Command.FailedException e) {
          leaveOutIfCofoja(variant, e);
        }
      }
    }
  }

  private void add(Variant variant, Built built, Path driver) {
    List<Path> classPath = new ArrayList<>(built.classPath());
    classPath.add(driver);
    classPaths.put(variant, classPath);
  }

  private void runOnce(Variant variant) throws IOException, InterruptedException {
    List<Path> classPath = classPaths.get(variant);
    if (classPath != null) {
      try {
        Run run = Run.of(library, variant, classPath, root.resolve(variant.label()));
        runs.computeIfAbsent(variant, unused -> new ArrayList<>()).add(run);
      } catch (Command.FailedException e) {
        leaveOutIfCofoja(variant, e);
      }
    }
  }

  /** A failure of Cofoja costs one column, but a failure of ours is a fault to be fixed. */
  private void leaveOutIfCofoja(Variant variant, Command.FailedException failure)
      throws Command.FailedException {
    if (variant != Variant.COFOJA) {
      throw failure;
    }
    System.out.println("cofoja: does not run. " + failure.getMessage());
    classPaths.remove(variant);
    runs.remove(variant);
  }
}
