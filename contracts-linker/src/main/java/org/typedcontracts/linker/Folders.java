package org.typedcontracts.linker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Links the class files in a folder, in place. */
public final class Folders {
  private Folders() {}

  /**
   * A file that needs no change is not written.
   *
   * @param log gets a line that says what was done, and one for each reason why code stays unlinked
   */
  public static void link(Path folder, Consumer<String> log) throws IOException {
    List<Path> files = classFiles(folder);
    int linked = 0;
    Map<Obstacle, List<String>> left = new EnumMap<>(Obstacle.class);
    for (Path file : files) {
      // A closure is deleted when the class that it served is linked.
      Linker.Result result = Files.exists(file) ? link(file) : Linker.Result.UNCHANGED;
      result
          .left()
          .forEach(
              (name, obstacle) ->
                  left.computeIfAbsent(obstacle, key -> new ArrayList<>()).add(name));
      if (result.bytes() != null) {
        replace(file, result.bytes());
        for (String closure : result.unusedClosures()) {
          Files.deleteIfExists(
              file.resolveSibling(closure.substring(closure.lastIndexOf('/') + 1) + ".class"));
        }
        linked++;
      }
    }
    log.accept(
        "contracts-linker: linked " + linked + " of " + files.size() + " classes in " + folder);
    left.forEach((obstacle, names) -> log.accept("contracts-linker: " + obstacle.describe(names)));
  }

  /** The class files in and below a folder, in a fixed order. */
  public static List<Path> classFiles(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  private static Linker.Result link(Path file) throws IOException {
    try {
      return Linker.link(Files.readAllBytes(file));
    } catch (LinkException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new LinkException(
          "Cannot link "
              + file
              + ": "
              + e
              + ". If it is damaged, rebuild from clean; if it is for a newer Java, upgrade contracts-linker.",
          e);
    }
  }

  /** A build that is killed leaves the old file or the new one. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    Path next = Files.write(file.resolveSibling(file.getFileName() + ".linking"), bytes);
    Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
