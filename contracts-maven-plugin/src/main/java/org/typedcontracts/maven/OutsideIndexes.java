package org.typedcontracts.maven;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.typedcontracts.linker.OutsideCalls;

/** Reads which calls the {@code @ContractsFor} types on a class path want woven. */
final class OutsideIndexes {
  private OutsideIndexes() {}

  static Set<String> pointcutsIn(List<String> classPath) throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : classPath) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    Set<String> all = new TreeSet<>();
    try (URLClassLoader loader = new URLClassLoader(entries.toArray(URL[]::new), null)) {
      for (URL index : Collections.list(loader.findResources(OutsideCalls.INDEX))) {
        URLConnection connection = index.openConnection();
        connection.setUseCaches(false); // Or the jar would stay open.
        try (InputStream in = connection.getInputStream()) {
          all.addAll(OutsideCalls.pointcuts(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
      }
    }
    return all;
  }
}
