package org.typedcontracts.spring;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Declarations;
import org.typedcontracts.internal.view.SelfTest;
import org.typedcontracts.internal.view.Types;

/**
 * A type whose contracts cannot be checked, whatever the settings.
 *
 * @param unwoven the class that needs weaving, or null if the fault lies with the processor
 */
record Unchecked(String reason, @Nullable Class<?> unwoven) {

  /** What is wrong with a type. A lambda or a JDK proxy has no class file that could be woven. */
  static Optional<Unchecked> find(Class<?> type) {
    boolean generated = type.isHidden() || Proxy.isProxyClass(type);
    try {
      Types.downTo(type).forEach(Declarations::allOf);
      return (generated ? Optional.<Class<?>>empty() : SelfTest.unwoven(type))
          .map(culprit -> new Unchecked(culprit.getName() + " is not woven", culprit));
    } catch (IllegalStateException e) {
      return Optional.of(new Unchecked(String.valueOf(e.getMessage()), null));
    }
  }

  /** What to do about some of these. */
  static String remedy(Collection<Unchecked> faults) {
    List<String> packages =
        faults.stream()
            .map(Unchecked::unwoven)
            .filter(Objects::nonNull)
            .map(Class::getPackageName)
            .distinct()
            .sorted()
            .toList();
    return (packages.isEmpty() ? "Rebuild with contracts-processor, as above." : weave(packages))
        + "\nTo start without these checks, set "
        + WeavingCheck.ON_UNWOVEN
        + "=warn, contracts.level.<package>=off or contracts.policy=off.";
  }

  private static String weave(List<String> packages) {
    Optional<String> present =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("-javaagent:") && flag.contains("contracts-agent"))
            .findFirst();
    if (present.isEmpty()) {
      String version = Unchecked.class.getPackage().getImplementationVersion();
      return "Start the JVM with\n\n    -javaagent:contracts-agent.jar\n\n"
          + "giving the path of your copy of org.typedcontracts:contracts-agent"
          + (version == null ? "" : ":" + version)
          + ". Or weave at compile time with aspectj-maven-plugin.";
    }
    String flag = present.get();
    return "The agent is running but left these classes alone. Name their packages, along with the"
        + " application's own:\n\n    "
        + packages.stream()
            .collect(Collectors.joining(",", flag + (flag.contains("=") ? "," : "="), ""))
        + "\n";
  }
}
