package org.typedcontracts.agent;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Says which contracts will go unchecked. It writes to standard error, because a logging framework
 * may be the very thing that is being loaded.
 */
final class Warnings {
  private final Set<String> given = ConcurrentHashMap.newKeySet();

  static void print(String message) {
    System.err.println("contracts-agent: " + message);
  }

  void outsidePackages(String className) {
    String home = packageOf(className);
    once(
        "outside " + home,
        dotted(className)
            + " has contracts but is outside the packages in the agent's argument, so it is not"
            + " woven. "
            + (home.isEmpty() ? "Drop the argument." : "Add " + home + ", or drop the argument."));
  }

  void noCodeSource(String className) {
    String home = packageOf(className);
    once(
        "no source " + home,
        dotted(className)
            + " has contracts, but its loader does not say where it came from, so it is not woven."
            + " Name its package in the agent's argument, or weave it at compile time.");
  }

  void noCore(String className, ClassLoader loader) {
    String kind = loader.getClass().getName();
    once(
        "no core " + kind + " " + packageOf(className),
        dotted(className)
            + " is not woven, so its contracts and calls are not checked: its loader, a "
            + kind
            + ", cannot see a contracts-core of the agent's version. Add"
            + " org.typedcontracts:contracts-core to the application's dependencies.");
  }

  void failed(String className, Throwable cause) {
    once(
        "failed " + className,
        dotted(className)
            + " could not be woven, so its contracts and calls are not checked: "
            + cause);
  }

  private void once(String subject, String message) {
    if (given.add(subject)) {
      print(message);
    }
  }

  private static String packageOf(String className) {
    return dotted(className.substring(0, Math.max(0, className.lastIndexOf('/'))));
  }

  private static String dotted(String className) {
    return className.replace('/', '.');
  }
}
