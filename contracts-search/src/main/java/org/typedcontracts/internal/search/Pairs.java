package org.typedcontracts.internal.search;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;

/** Finds the searches for a package. */
public final class Pairs {
  private static final String CLASS = ".class";

  private Pairs() {}

  /** In the order of the servers' names, and supertypes first. */
  public static List<Question> in(String packageName) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Pairs.class.getClassLoader());
    List<Question> all = new ArrayList<>();
    try {
      for (String name : classNames(packageName, loader)) {
        Class<?> server = Class.forName(name, false, loader);
        if (!Modifier.isAbstract(server.getModifiers()) && server.getCanonicalName() != null) {
          OutsideScope scope = OutsideScope.of(server);
          Types.downTo(server).stream()
              .filter(
                  type ->
                      Types.isContracted(type)
                          || (type != Object.class && !scope.forTarget(type).isEmpty()))
              .forEach(client -> all.add(Question.of(client).by(server, null)));
        }
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalArgumentException("Cannot list the classes of " + packageName + ": " + e, e);
    }
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          "The package "
              + packageName
              + " has no concrete class with a contracted type. Check its name; subpackages are not included.");
    }
    return all;
  }

  private static Set<String> classNames(String packageName, ClassLoader loader) throws IOException {
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    List<String> files = new ArrayList<>();
    for (URL url : Collections.list(loader.getResources(folder))) {
      if (url.getProtocol().equals("file")) {
        try (Stream<Path> listed = Files.list(Path.of(URI.create(url.toString())))) {
          listed.forEach(file -> files.add(folder + file.getFileName()));
        }
      } else if (url.openConnection() instanceof JarURLConnection jar) {
        jar.getJarFile().stream().forEach(entry -> files.add(entry.getName()));
      }
    }
    return files.stream()
        .filter(
            file ->
                file.startsWith(folder)
                    && file.endsWith(CLASS)
                    && file.indexOf('/', folder.length()) < 0
                    && !file.contains("-")
                    && !file.contains("$$"))
        .map(file -> file.substring(0, file.length() - CLASS.length()).replace('/', '.'))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
