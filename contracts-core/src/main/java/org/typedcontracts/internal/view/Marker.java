package org.typedcontracts.internal.view;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;

/** The resource that the processor leaves beside the classes that it has seen. */
final class Marker {
  private static final String NAME = "META-INF/typed-contracts/processed";

  private Marker() {}

  /** Whether the processor ran for a class, but in a compiler where it can do nothing. */
  static boolean blamesTheCompiler(Class<?> type) {
    String file = type.getName().replace('.', '/') + ".class";
    ClassLoader loader = type.getClassLoader();
    try {
      String location = String.valueOf(loader.getResource(file));
      for (URL marker : Collections.list(loader.getResources(NAME))) {
        if (location.startsWith(marker.toString().replace(NAME, ""))) {
          try (InputStream in = marker.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII).contains("not javac");
          }
        }
      }
      return false;
    } catch (IOException e) {
      return false; // The general advice will do.
    }
  }
}
