package org.typedcontracts.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The versions of Maven that consumers are built with. This module's pom unpacks the other two. */
enum Maven {
  /** The one that runs this build. */
  OWN("maven.home"),
  THREE_NINE("maven39.home"),
  /** Online it would ask every repository that any pom names for its prefixes. */
  FOUR("maven4.home", "--offline", "-Daether.remoteRepositoryFilter.prefixes=false");

  private final String homeProperty;
  private final String[] options;

  Maven(String homeProperty, String... options) {
    this.homeProperty = homeProperty;
    this.options = options;
  }

  /** The start of a command line. */
  List<String> command() {
    String script = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    List<String> words = new ArrayList<>(List.of(options));
    words.add(0, Path.of(System.getProperty(homeProperty), "bin", script).toString());
    return words;
  }
}
