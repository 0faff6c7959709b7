package org.typedcontracts.internal.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Contracted;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Looks for contracted classes that are not woven, in the folders on the class path and the module
 * path. It runs after the tests, since loading a class early could keep a framework from changing
 * it.
 */
public final class ForgottenWeaving {
  private static final String CONTRACTED = Contracted.class.descriptorString();
  private static final String WOVEN = Woven.class.descriptorString();
  private static final String CLASS = ".class";

  private ForgottenWeaving() {}

  /** The listeners in contracts-test-hooks call this by its name. */
  public static void warnOnce() {
    if (!Warnings.isFirst(ForgottenWeaving.class.getName())) {
      return;
    }
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    try {
      List<String> unwoven = new ArrayList<>();
      for (Path folder : folders(loader)) {
        unwovenIn(folder, loader).ifPresent(name -> unwoven.add(name + " in " + folder));
      }
      if (!unwoven.isEmpty()) {
        Log.toStandardError(
            "These tests ran WITHOUT contract checks, on classes that are not woven, such as {}. With Maven, add contracts-maven-plugin with <extensions>true</extensions>. In an IDE, let Maven or Gradle build and run the tests. Anywhere else, compile with contracts-processor and start the JVM with -javaagent:contracts-agent.jar. If this is meant, set -Dcontracts.enabled=false.",
            Text.escape(String.join(" and ", unwoven)));
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      Log.toStandardError(
          "Cannot tell whether these tests ran with contract checks: {}", e.toString());
    }
  }

  private static List<Path> folders(ClassLoader loader) throws IOException {
    return Stream.concat(
            Collections.list(loader.getResources("")).stream()
                .map(url -> URI.create(url.toString())),
            ModuleLayer.boot().configuration().modules().stream()
                .flatMap(module -> module.reference().location().stream()))
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of)
        .filter(Files::isDirectory)
        .distinct()
        .toList();
  }

  /**
   * One class that has no stamp in its file settles it: if an agent wove that, it sees the rest.
   */
  private static Optional<String> unwovenIn(Path folder, ClassLoader loader) throws IOException {
    try (Stream<Path> files =
        Files.find(
            folder,
            Integer.MAX_VALUE,
            (file, is) -> is.isRegularFile() && file.toString().endsWith(CLASS))) {
      for (Path file : files.sorted().toList()) {
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Class<?> type =
            bytes.contains(CONTRACTED) && !bytes.contains(WOVEN)
                ? load(folder.relativize(file), loader)
                : null;
        if (type != null
            && Types.isContracted(type)
            && GlobalSettings.get().rulesFor(type).checks()) {
          return Weaving.isStamped(type) ? Optional.empty() : Optional.of(type.getName());
        }
      }
    }
    return Optional.empty();
  }

  private static @Nullable Class<?> load(Path file, ClassLoader loader) {
    String name = file.toString().replace(File.separatorChar, '.');
    try {
      return Class.forName(name.substring(0, name.length() - CLASS.length()), false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      return null; // Then no test has used it.
    }
  }
}
