package org.typedcontracts.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The versions that this plugin was built with, and that it sets up. */
final class Versions {
  static final String GROUP = "org.typedcontracts";

  private static final Properties ALL = load();

  static final String CONTRACTS = ALL.getProperty("contracts", "");
  static final String ASPECTJ = ALL.getProperty("aspectj", "");
  static final String ASPECTJ_PLUGIN = ALL.getProperty("aspectj-plugin", "");
  static final String COMPILER_PLUGIN = ALL.getProperty("compiler-plugin", "");

  private Versions() {}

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
