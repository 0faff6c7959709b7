package org.typedcontracts.maven;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.typedcontracts.linker.Disguise;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.linker.OutsideCalls;
import org.typedcontracts.linker.References;

/** Reads from the class path that the compiler had. */
final class ClassPath implements Closeable {
  private final URLClassLoader loader;

  ClassPath(List<String> entries) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : entries) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** A linker that reads from it until it is closed. */
  Linker newLinker() {
    return new Linker(loader);
  }

  /** The calls that its {@code @ContractsFor} types want woven. */
  Set<String> outsidePointcuts() throws IOException {
    Set<String> all = new TreeSet<>();
    for (URL index : Collections.list(loader.findResources(OutsideCalls.INDEX))) {
      URLConnection connection = index.openConnection();
      connection.setUseCaches(false); // Or the jar would stay open.
      try (InputStream in = connection.getInputStream()) {
        all.addAll(OutsideCalls.pointcuts(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      }
    }
    return all;
  }

  /** The class files with AspectJ's annotations among these types and their supertypes, by name. */
  Map<String, byte[]> aspectsAmong(Set<String> internalNames) throws IOException {
    Map<String, byte[]> aspects = new TreeMap<>();
    Set<String> seen = new HashSet<>(internalNames);
    Deque<String> open = new ArrayDeque<>(internalNames);
    while (!open.isEmpty()) {
      String name = open.remove();
      if (loader.findResource(name + ".class") == null) {
        continue; // The JDK's, or a missing optional one.
      }
      try (InputStream in = loader.getResourceAsStream(name + ".class")) {
        byte[] bytes = Objects.requireNonNull(in).readAllBytes();
        if (new String(bytes, StandardCharsets.ISO_8859_1).contains(Disguise.ANNOTATIONS)) {
          aspects.put(name, bytes);
        }
        References.supertypesOf(bytes).stream().filter(seen::add).forEach(open::add);
      }
    }
    return aspects;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
