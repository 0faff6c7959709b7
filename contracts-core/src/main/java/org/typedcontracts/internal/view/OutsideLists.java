package org.typedcontracts.internal.view;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.internal.Log;
import org.typedcontracts.runtime.v1.CompiledContracts;

/**
 * Reads the processor's lists of {@code @ContractsFor} types. A tool that merges jars may keep only
 * one of their lists, so the classes beside a list are searched for types that it lacks.
 */
final class OutsideLists {
  private static final String LIST = "META-INF/services/" + ContractsFor.class.getName();
  private static final String CLAUSES = CompiledContracts.SUFFIX + ".class";

  private OutsideLists() {}

  /** The names of the types that a loader sees. */
  static Set<String> namesSeenBy(ClassLoader loader) {
    Set<String> names = new LinkedHashSet<>();
    try {
      List<URL> lists = Collections.list(loader.getResources(LIST));
      for (URL list : lists) {
        read(list)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(name -> !name.isEmpty())
            .forEach(names::add);
      }
      for (URL list : lists) {
        for (String clauses : clausesBeside(list)) {
          String path = clauses.substring(0, clauses.length() - CLAUSES.length());
          String name = path.replace('/', '.');
          if (!names.contains(name) && mentionsTheAnnotation(loader.getResource(path + ".class"))) {
            names.add(name);
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      Log.warn(
          "Contracts from @ContractsFor types may go unchecked, since {} cannot be read: {}",
          LIST,
          e.toString());
    }
    return names;
  }

  /**
   * This reads the class file, since loading a class early could keep a framework from changing it.
   */
  private static boolean mentionsTheAnnotation(@Nullable URL classFile) throws IOException {
    return classFile != null && read(classFile).contains(ContractsFor.class.descriptorString());
  }

  private static String read(URL resource) throws IOException {
    // The JDK's cache would keep the jar open, and give its old content after a redeploy.
    URLConnection connection = resource.openConnection();
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The class files of compiled clauses in the same folder of classes or the same plain jar. */
  private static List<String> clausesBeside(URL list) throws IOException {
    Matcher location =
        Pattern.compile("(?:jar:)?file:([^!]*)!?/" + Pattern.quote(LIST)).matcher(list.toString());
    if (!location.matches()) {
      return List.of();
    }
    // A plus in a URL's path is no blank, though the decoder would take it for one.
    String path = URLDecoder.decode(location.group(1).replace("+", "%2B"), StandardCharsets.UTF_8);
    Path root = new File(path).toPath();
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        return clausesAmong(
            files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/')));
      }
    }
    try (ZipFile jar = new ZipFile(root.toFile())) {
      return clausesAmong(jar.stream().map(ZipEntry::getName));
    }
  }

  private static List<String> clausesAmong(Stream<String> files) {
    return files.filter(file -> file.endsWith(CLAUSES)).sorted().toList();
  }
}
