package org.typedcontracts.agent;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipFile;

/** Tells the application's directories and jars from those of its frameworks. */
final class Locations {
  /** The processor writes this into every module that it compiles. */
  private static final String MARKER = "META-INF/typed-contracts/processed";

  /** By text, because comparing URLs can look up host names. */
  private final Map<String, Boolean> known = new ConcurrentHashMap<>();

  boolean isApplication(URL location) {
    String text = location.toString();
    Boolean answer = known.get(text);
    if (answer == null) {
      answer = isClassesOfArchive(text) || isDirectoryOrMarked(location);
      known.put(text, answer);
    }
    return answer;
  }

  /** Repackaging moves the marker out of these, to the archive's own META-INF. */
  private static boolean isClassesOfArchive(String location) {
    return location.contains("BOOT-INF/classes") || location.contains("WEB-INF/classes");
  }

  private static boolean isDirectoryOrMarked(URL location) {
    try {
      if (!location.getProtocol().equals("file")) {
        URL root = location.getPath().endsWith("/") ? location : new URL("jar:" + location + "!/");
        new URL(root, MARKER).openStream().close();
        return true;
      }
      File file = fileOf(location);
      if (file.isDirectory()) {
        return true;
      }
      try (ZipFile jar = new ZipFile(file)) {
        return jar.getEntry(MARKER) != null;
      }
    } catch (IOException noMarker) {
      return false;
    }
  }

  private static File fileOf(URL location) {
    try {
      return new File(location.toURI());
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return new File(location.getPath());
    }
  }
}
