package org.typedcontracts.maven.classes;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.typedcontracts.linker.Folders;
import org.typedcontracts.linker.Linker;

/** Finds the dependencies that have contracts, but were built to run without the checks. */
public final class UnwovenLibraries {
  private static final String CLAUSES = "$$Contracts.class";

  private UnwovenLibraries() {}

  /** Those among some folders and jars. */
  public static List<Path> among(List<String> entries) throws IOException {
    List<Path> unwoven = new ArrayList<>();
    for (String entry : entries) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path) ? isUnwoven(path) : isUnwovenJar(path)) {
        unwoven.add(path);
      }
    }
    return unwoven;
  }

  private static boolean isUnwovenJar(Path path) throws IOException {
    // A zip file system reads every name at once, which most jars are not worth.
    try (ZipFile jar = new ZipFile(path.toFile())) {
      if (jar.getEntry(Workspace.MARKER) == null) {
        return false;
      }
    } catch (IOException notAJar) {
      return false;
    }
    try (FileSystem jar = FileSystems.newFileSystem(path)) {
      return isUnwoven(jar.getPath("/"));
    }
  }

  private static boolean isUnwoven(Path root) throws IOException {
    if (!Files.exists(root.resolve(Workspace.MARKER))) {
      return false;
    }
    for (Path clauses : Folders.classFiles(root)) {
      String name = clauses.getFileName().toString();
      Path type = clauses.resolveSibling(name.replace(CLAUSES, ".class"));
      if (name.endsWith(CLAUSES)
          && !root.relativize(type).startsWith("META-INF")
          && Files.exists(type)) {
        byte[] bytes = Files.readAllBytes(type);
        if (ClassBytes.isContracted(bytes) && !Linker.hasChecks(bytes)) {
          return true;
        }
      }
    }
    return false;
  }
}
