package org.typedcontracts.maven.classes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the class files that the compiler had: those of its JDK, and of its class path. */
public final class ClassPath extends URLClassLoader {
  /** The home of the JDK, and the folders and jars. */
  public record Entries(Path jdk, List<String> paths) {}

  private final FileSystem jdk;

  public ClassPath(Entries entries) throws IOException {
    super(new URL[0], getPlatformClassLoader());
    for (String path : entries.paths()) {
      addURL(Path.of(path).toUri().toURL());
    }
    jdk =
        FileSystems.newFileSystem(
            URI.create("jrt:/"), Map.of("java.home", entries.jdk().toString()));
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    try {
      Path own = inJdk(name);
      if (own != null) {
        return Files.newInputStream(own);
      }
      URL resource = getResource(name);
      if (resource == null) {
        return null;
      }
      // In a parallel build, one module would close the cached jar that another is reading.
      URLConnection connection = resource.openConnection();
      connection.setUseCaches(false);
      return connection.getInputStream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Path inJdk(String name) throws IOException {
    String home = name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
    Path modules = jdk.getPath("/packages", home);
    if (home.isEmpty() || !Files.isDirectory(modules)) {
      return null;
    }
    try (Stream<Path> all = Files.list(modules)) {
      return all.map(module -> jdk.getPath("/modules", module.getFileName().toString(), name))
          .filter(Files::exists)
          .findFirst()
          .orElse(null);
    }
  }

  @Override
  public void close() throws IOException {
    try (jdk) {
      super.close();
    }
  }
}
