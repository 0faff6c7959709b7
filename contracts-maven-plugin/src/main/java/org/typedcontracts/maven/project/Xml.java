package org.typedcontracts.maven.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Short ways to read and write a plugin's configuration. A change replaces a whole child, since
 * Maven 4 hands out copies of nodes, and loses what is done to one that is out of date.
 */
public final class Xml {
  private Xml() {}

  /** Changes a copy of the configuration, because executions and modules may share one. */
  public static void change(ConfigurationContainer container, Consumer<Xpp3Dom> change) {
    Xpp3Dom own = copyOf(container);
    change.accept(own);
    container.setConfiguration(own);
  }

  static Xpp3Dom copyOf(ConfigurationContainer container) {
    return container.getConfiguration() instanceof Xpp3Dom shared
        ? new Xpp3Dom(shared)
        : new Xpp3Dom("configuration");
  }

  /** A child's value; null if there is none. */
  public static @Nullable String value(@Nullable Object configuration, String name) {
    Xpp3Dom child = configuration instanceof Xpp3Dom parent ? parent.getChild(name) : null;
    return child == null || child.getValue() == null ? null : child.getValue().strip();
  }

  /** A list parameter, which may be written as elements or as text with commas. */
  public static List<String> values(Xpp3Dom configuration, String name) {
    String text = value(configuration, name);
    return (text == null
            ? children(configuration, name).stream().map(Xpp3Dom::getValue)
            : Stream.of(text.split(",", -1)))
        .filter(each -> each != null && !each.isBlank())
        .map(String::strip)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Copies of a child's children. */
  public static List<Xpp3Dom> children(Xpp3Dom configuration, String name) {
    return Stream.ofNullable(configuration.getChild(name))
        .flatMap(list -> Stream.of(list.getChildren()))
        .map(Xpp3Dom::new)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static void set(Xpp3Dom configuration, String name, String value) {
    remove(configuration, name);
    configuration.addChild(leaf(name, value));
  }

  public static void setValues(Xpp3Dom configuration, String name, List<String> values) {
    setChildren(configuration, name, values.stream().map(each -> leaf("item", each)).toList());
  }

  public static void setChildren(Xpp3Dom configuration, String name, List<Xpp3Dom> children) {
    remove(configuration, name);
    configuration.addChild(node(name, children));
  }

  public static void remove(Xpp3Dom configuration, String name) {
    for (int i = configuration.getChildCount() - 1; i >= 0; i--) {
      if (configuration.getChild(i).getName().equals(name)) {
        configuration.removeChild(i);
      }
    }
  }

  public static Xpp3Dom node(String name, List<Xpp3Dom> children) {
    Xpp3Dom node = new Xpp3Dom(name);
    children.forEach(node::addChild);
    return node;
  }

  public static Xpp3Dom leaf(String name, String value) {
    Xpp3Dom leaf = new Xpp3Dom(name);
    leaf.setValue(value);
    return leaf;
  }
}
