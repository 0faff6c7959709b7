package org.typedcontracts.maven.classes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.typedcontracts.linker.Folders;
import org.typedcontracts.linker.Linker;

/**
 * Changes a folder of classes, and keeps the originals. The next build begins by putting them back,
 * so that javac and the user's own weaver find what they would without contracts.
 */
public record Workspace(Path classes, Path work) {
  /** The processor writes this among the classes whenever it runs. */
  public static final String MARKER = "META-INF/typed-contracts/processed";

  private Path originals() {
    return work.resolve("unwoven");
  }

  /** Where {@link #copyPlain} puts the classes. */
  public Path plain() {
    return work.resolve("plain");
  }

  /** Whether a class file is as {@link #apply} left it, and has not been compiled again since. */
  public boolean isChanged(Path file) throws IOException {
    return Files.exists(originalOf(file))
        && Files.exists(file)
        && Linker.hasChanged(Files.readAllBytes(file));
  }

  private Path originalOf(Path file) {
    return originals().resolve(classes.relativize(file));
  }

  /** Copies the classes as they were compiled, but for those of the clauses. */
  public void copyPlain() throws IOException {
    for (Path file : classFiles(classes)) {
      if (!ClassBytes.isGenerated(file) && !isChanged(file)) {
        write(plain().resolve(classes.relativize(file)), Files.readAllBytes(file));
      }
    }
  }

  /** Puts back each class that the linker has changed, unless an IDE has compiled it since. */
  public void restore() throws IOException {
    for (Path original : classFiles(originals())) {
      Path file = classes.resolve(originals().relativize(original));
      if (isChanged(file)) {
        overwrite(file, Files.readAllBytes(original));
      }
    }
    delete(work);
  }

  /** Gives some class files new bytes. */
  public void apply(Map<Path, byte[]> changes) throws IOException {
    for (Map.Entry<Path, byte[]> change : changes.entrySet()) {
      Path file = change.getKey();
      if (!isChanged(file)) {
        write(originalOf(file), Files.readAllBytes(file));
      }
      overwrite(file, change.getValue());
    }
  }

  /** Makes the compiler take every class for older than its source. */
  public void outdate() throws IOException {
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

  public static List<Path> classFiles(Path folder) throws IOException {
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
