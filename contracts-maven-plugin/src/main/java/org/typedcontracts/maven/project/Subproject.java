package org.typedcontracts.maven.project;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A project of the build that lists this plugin. */
public record Subproject(MavenSession session, MavenProject project) {
  public static final String SELF = Versions.GROUP + ":contracts-maven-plugin";
  public static final String MAVENS = "org.apache.maven.plugins:";
  static final String SUREFIRE = MAVENS + "maven-surefire-plugin";
  public static final List<String> TEST_RUNNERS =
      List.of(SUREFIRE, MAVENS + "maven-failsafe-plugin");

  /** A property, from the command line or else from the pom. */
  public @Nullable String property(String name) {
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
  public @Nullable String option(String name) {
    String typed = session.getUserProperties().getProperty("contracts." + name);
    String configured = Xml.value(project.getPlugin(SELF).getConfiguration(), name);
    return typed != null ? typed : configured != null ? configured : property("contracts." + name);
  }

  /** Whether an option has a value, in any spelling. */
  public boolean optionIs(String name, String value) {
    String given = option(name);
    return given != null && letters(given).equals(letters(value));
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
  }

  public boolean weavesAtLoadTime() {
    return optionIs("weaving", "load-time");
  }

  /** Another plugin's parameter, or else the property of that name behind a prefix. */
  public @Nullable String parameter(@Nullable Object configuration, String name, String prefix) {
    String configured = Xml.value(configuration, name);
    return configured != null ? configured : property(prefix + name);
  }

  public void setProperty(String name, String value) {
    project.getProperties().setProperty(name, value);
  }

  /** Under Maven 4 the result is out of date as soon as another plugin is changed. */
  public @Nullable Plugin plugin(String key) {
    return project.getPlugin(key);
  }

  /** A plugin that is only in {@code pluginManagement} can still be named on the command line. */
  public @Nullable Plugin pluginOrManaged(String key) {
    Plugin listed = plugin(key);
    PluginManagement managed = project.getPluginManagement();
    return listed != null || managed == null ? listed : managed.getPluginsAsMap().get(key);
  }

  /** Changes a plugin's own configuration, and that of each execution. */
  public void configure(String key, Consumer<Xpp3Dom> change) {
    configurationsOf(pluginOrManaged(key)).forEach(each -> Xml.change(each, change));
  }

  /** A plugin's own configuration serves a goal on the command line. */
  public static List<ConfigurationContainer> configurationsOf(@Nullable Plugin plugin) {
    return plugin == null
        ? List.of()
        : Stream.<ConfigurationContainer>concat(Stream.of(plugin), plugin.getExecutions().stream())
            .toList();
  }
}
