package org.typedcontracts.linker;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links the class files in a folder, in place. */
public final class Folders {
  private Folders() {}

  /** Links a folder by itself, and logs all that the linker has to say. */
  public static void link(Path folder, Consumer<String> log) throws IOException {
    link(List.of(folder), log);
  }

  /** Links folders whose classes may extend each other's. */
  static void link(List<Path> folders, Consumer<String> log) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path folder : folders) {
      urls.add(folder.toUri().toURL());
    }
    try (URLClassLoader classPath =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Linker linker = new Linker(classPath);
      Consumer<String> named = line -> log.accept("contracts-linker: " + line);
      for (Path folder : folders) {
        named.accept(link(folder, linker));
        linker.report(named, named);
      }
    }
  }

  /** Returns a line that says what was done. A file that needs no change is not written. */
  public static String link(Path folder, Linker linker) throws IOException {
    List<Path> files = classFiles(folder);
    int linked = 0;
    for (Path file : files) {
      // A closure is deleted when the class that it served is linked.
      Linker.Result result = Files.exists(file) ? linkFile(file, linker) : null;
      if (result != null) {
        replace(file, result.bytes());
        for (String closure : result.unusedClosures()) {
          Files.deleteIfExists(
              file.resolveSibling(closure.substring(closure.lastIndexOf('/') + 1) + ".class"));
        }
        linked++;
      }
    }
    return "linked " + linked + " of " + files.size() + " classes in " + folder;
  }

  /** The class files in and below a folder, in a fixed order. */
  public static List<Path> classFiles(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  private static Linker.@Nullable Result linkFile(Path file, Linker linker) throws IOException {
    try {
      return linker.link(Files.readAllBytes(file));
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
