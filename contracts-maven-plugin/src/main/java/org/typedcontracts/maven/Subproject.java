package org.typedcontracts.maven;

import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A project of the build that lists this plugin. */
record Subproject(MavenSession session, MavenProject project) {
  static final String SELF = Versions.GROUP + ":contracts-maven-plugin";
  static final String MAVENS = "org.apache.maven.plugins:";

  /** A property, from the command line or else from the pom. */
  @Nullable String property(String name) {
    return session
        .getUserProperties()
        .getProperty(
            name,
            session
                .getSystemProperties()
                .getProperty(name, project.getProperties().getProperty(name)));
  }

  /**
   * An option of this plugin: {@code -Dcontracts.name}, or else its configuration, or else a
   * property.
   */
  @Nullable String option(String name) {
    String typed = session.getUserProperties().getProperty("contracts." + name);
    String configured = Xml.value(project.getPlugin(SELF).getConfiguration(), name);
    return typed != null ? typed : configured != null ? configured : property("contracts." + name);
  }

  @Nullable Plugin plugin(String key) {
    return project.getPlugin(key);
  }

  /**
   * To change: a plugin's own configuration, which serves a goal on the command line, and that of
   * each execution.
   */
  List<Xpp3Dom> configurations(String key) {
    Plugin plugin = plugin(key);
    return plugin == null
        ? List.of()
        : Stream.<ConfigurationContainer>concat(Stream.of(plugin), plugin.getExecutions().stream())
            .map(Xml::toChange)
            .toList();
  }

  /** Those of Surefire and Failsafe. */
  List<Xpp3Dom> testRunners() {
    return Stream.of("surefire", "failsafe")
        .flatMap(runner -> configurations(MAVENS + "maven-" + runner + "-plugin").stream())
        .toList();
  }
}
