package org.typedcontracts.maven.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.apache.maven.artifact.versioning.ComparableVersion;

/** The versions that this plugin was built with, and that it sets up. */
public final class Versions {
  public static final String GROUP = "org.typedcontracts";

  private static final Properties ALL = load();

  public static final String CONTRACTS = ALL.getProperty("contracts", "");
  public static final String COMPILER_PLUGIN = ALL.getProperty("compiler-plugin", "");

  private Versions() {}

  public static boolean isOlder(String version, String other) {
    return new ComparableVersion(version).compareTo(new ComparableVersion(other)) < 0;
  }

  private static Properties load() {
    try (InputStream in = Versions.class.getResourceAsStream("versions.properties")) {
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
