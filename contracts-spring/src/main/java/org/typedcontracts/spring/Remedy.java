package org.typedcontracts.spring;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says what to do about types whose contracts cannot be checked.
 *
 * @param ownPackages the packages that Boot takes for the application's
 */
record Remedy(List<String> jvmFlags, List<String> ownPackages) {
  String of(Collection<Unchecked> faults) {
    List<String> unwoven =
        faults.stream()
            .map(Unchecked::unwoven)
            .filter(Objects::nonNull)
            .map(Class::getPackageName)
            .toList();
    return (unwoven.isEmpty() ? "Rebuild with contracts-processor, as above." : weave(unwoven))
        + "\nTo start without these checks, set "
        + WeavingCheck.ON_UNWOVEN
        + "=warn, contracts.level.<package>=off or contracts.policy=off.";
  }

  private String weave(List<String> unwoven) {
    Optional<String> agent =
        jvmFlags.stream()
            .filter(flag -> flag.startsWith("-javaagent:") && flag.contains("contracts-agent"))
            .findFirst();
    if (agent.isEmpty()) {
      String version = Remedy.class.getPackage().getImplementationVersion();
      return "Start the JVM with\n\n    -javaagent:contracts-agent.jar\n\n"
          + "giving the path of your copy of org.typedcontracts:contracts-agent"
          + (version == null ? "" : ":" + version)
          + ". Or weave at compile time with contracts-maven-plugin.";
    }
    // A list replaces the agent's own choice, so it must keep what is woven now.
    String[] flag = agent.get().split("=", 2);
    List<String> woven = flag.length == 2 ? List.of(flag[1]) : ownPackages;
    return "The agent is running but left these classes alone. Name the packages to weave:\n\n    "
        + Stream.concat(woven.stream(), unwoven.stream().sorted())
            .distinct()
            .collect(Collectors.joining(",", flag[0] + "=", "\n"));
  }
}
