package org.typedcontracts.maven;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Short ways to read and write a plugin's configuration. */
final class Xml {
  private Xml() {}

  /** The configuration, made the container's own: executions and modules may share one. */
  static Xpp3Dom toChange(ConfigurationContainer container) {
    Xpp3Dom own =
        container.getConfiguration() instanceof Xpp3Dom shared
            ? new Xpp3Dom(shared)
            : node("configuration");
    container.setConfiguration(own);
    return own;
  }

  /** A child's value; null if there is none. */
  static @Nullable String value(@Nullable Object configuration, String name) {
    Xpp3Dom child = configuration instanceof Xpp3Dom parent ? parent.getChild(name) : null;
    return child == null || child.getValue() == null ? null : child.getValue().strip();
  }

  /** A child, which is added if it is not there. */
  static Xpp3Dom child(Xpp3Dom parent, String name) {
    if (parent.getChild(name) == null) {
      parent.addChild(node(name));
    }
    return parent.getChild(name);
  }

  static void removeIf(Xpp3Dom parent, Predicate<Xpp3Dom> unwanted) {
    for (int i = parent.getChildCount() - 1; i >= 0; i--) {
      if (unwanted.test(parent.getChild(i))) {
        parent.removeChild(i);
      }
    }
  }

  static Xpp3Dom node(String name, Xpp3Dom... children) {
    Xpp3Dom node = new Xpp3Dom(name);
    Stream.of(children).forEach(node::addChild);
    return node;
  }

  static Xpp3Dom leaf(String name, String value) {
    Xpp3Dom leaf = new Xpp3Dom(name);
    leaf.setValue(value);
    return leaf;
  }
}
