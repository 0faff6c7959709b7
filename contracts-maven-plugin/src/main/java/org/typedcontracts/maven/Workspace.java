package org.typedcontracts.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.typedcontracts.linker.Disguise;
import org.typedcontracts.linker.Folders;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.linker.OutsideCalls;
import org.typedcontracts.linker.References;

/**
 * Weaves a folder of classes from the outside. The weaver gets copies, and the linker changes the
 * real classes. The next build begins by putting them back, so that javac and the user's own weaver
 * find what they would without contracts.
 */
record Workspace(Path classes, Path work) {
  /** The weaver's input. */
  Path staged() {
    return work.resolve("staged");
  }

  /** The weaver's output. */
  Path woven() {
    return work.resolve("woven.jar");
  }

  Path arguments() {
    return work.resolve("ajc-arguments.txt");
  }

  private Path originals() {
    return work.resolve("unwoven");
  }

  /** Puts back each class that the linker has changed, unless an IDE has compiled it since. */
  void restore() throws IOException {
    for (Path original : classFiles(originals())) {
      Path file = classes.resolve(originals().relativize(original));
      if (Files.exists(file) && Linker.hasChanged(Files.readAllBytes(file))) {
        overwrite(file, Files.readAllBytes(original));
      }
    }
    delete(work);
  }

  /** Copies the classes for the weaver, and tells whether there are any. */
  boolean stage(ClassPath classPath, Predicate<Path> isResource, Log log) throws IOException {
    delete(staged());
    Files.deleteIfExists(woven());
    boolean any = false;
    boolean wovenByOthers = false;
    Set<String> mentioned = new HashSet<>();
    for (Path file : classFiles(classes)) {
      byte[] bytes = Files.readAllBytes(file);
      Path name = classes.relativize(file);
      if (isResource.test(file) || name.endsWith("module-info.class")) {
        continue;
      }
      if (Linker.hasChecks(bytes)) {
        wovenByOthers = true;
      } else if (name.startsWith("META-INF")) {
        if (References.allIn(bytes).contains("org/typedcontracts/Contracted")) {
          log.warn(
              name
                  + " is not woven, so only woven callers check it. Move its contracts to a class that has one version, or use the agent.");
        }
      } else {
        write(staged().resolve(name), Disguise.of(bytes));
        mentioned.addAll(References.allIn(bytes));
        any = true;
      }
    }
    // The weaver checks each aspect that it comes across, and rejects what only Spring allows.
    for (Map.Entry<String, byte[]> aspect : classPath.aspectsAmong(mentioned).entrySet()) {
      String name = aspect.getKey() + ".class";
      if (!Files.exists(classes.resolve(name))) {
        write(staged().resolve(name), Disguise.outline(aspect.getValue()));
      }
    }
    Set<String> outsidePointcuts = classPath.outsidePointcuts();
    if (any && !outsidePointcuts.isEmpty()) {
      write(staged().resolve(OutsideCalls.NAME + ".class"), OutsideCalls.aspect(outsidePointcuts));
    }
    // The project's own ajc has our aspects too.
    if (wovenByOthers) {
      Linker linker = classPath.newLinker();
      log.info("contracts-linker: " + Folders.link(classes, linker));
      linker.report(log::info, log::warn);
    }
    return any;
  }

  /** Returns how many classes have got checks. */
  int link(Linker linker) throws IOException {
    if (classFiles(staged()).isEmpty()) {
      return 0;
    }
    int linked = 0;
    try (FileSystem jar = FileSystems.newFileSystem(woven())) {
      for (Path copy : classFiles(staged())) {
        String name = staged().relativize(copy).toString();
        byte[] advised = Files.readAllBytes(jar.getPath(name.replace(File.separatorChar, '/')));
        Path file = classes.resolve(name);
        if (Files.exists(file)) {
          byte[] original = Files.readAllBytes(file);
          byte[] checked = linker.link(original, advised);
          if (!Arrays.equals(checked, original)) {
            write(originals().resolve(name), original);
            overwrite(file, checked);
            linked++;
          }
        }
      }
    }
    delete(staged());
    Files.delete(woven());
    return linked;
  }

  /** Makes the compiler take every class for older than its source. */
  void outdate() throws IOException {
    for (Path file : classFiles(classes)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
  }

  /**
   * Keeps the file's time, by which the compiler tells what has changed, here and in other modules.
   */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    FileTime compiled = Files.getLastModifiedTime(file);
    Folders.replace(file, bytes);
    Files.setLastModifiedTime(file, compiled);
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private static List<Path> classFiles(Path folder) throws IOException {
    return Files.isDirectory(folder) ? Folders.classFiles(folder) : List.of();
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
