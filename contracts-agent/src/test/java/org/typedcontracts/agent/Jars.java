package org.typedcontracts.agent;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where this build's jars are. */
final class Jars {
  static final Path AGENT = of("org.typedcontracts.agent.Agent");
  static final Path STOCK_AGENT = of("org.aspectj.weaver.loadtime.Agent");
  static final Path JACOCO = of("org.jacoco.agent.rt.RT");
  static final Path BOOT_LOADER = of("org.springframework.boot.loader.launch.JarLauncher");
  static final Path PROCESSOR = of("org.typedcontracts.processor.ContractProcessor");
  static final Path ASPECTS = of("org.typedcontracts.aspects.JoinPoints");
  static final Path CORE = of("org.typedcontracts.Contracts");
  static final Path JDK = of("org.typedcontracts.jdk.Probes");
  static final Path GUAVA = of("com.google.common.collect.Lists");
  static final Path SLF4J = of("org.slf4j.Logger");

  /** What a dependency on contracts-aspects brings. */
  static final List<Path> LIBRARY = List.of(ASPECTS, CORE, SLF4J, aspectjrt());

  /** Spring's aspects, and then what its transaction aspect needs. */
  static final List<Path> SPRING =
      Stream.of(
              "org.springframework.transaction.aspectj.AnnotationTransactionAspect",
              "org.springframework.transaction.annotation.Transactional",
              "org.springframework.beans.BeanUtils",
              "org.springframework.core.SpringVersion",
              "org.springframework.context.ApplicationContext",
              "org.springframework.aop.Advisor",
              "org.apache.commons.logging.Log")
          .map(Jars::of)
          .toList();

  private Jars() {}

  private static Path of(String className) {
    try {
      Class<?> type = Class.forName(className, false, Jars.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** By name, because the weaver's jar has all of its classes too. */
  private static Path aspectjrt() {
    return Path.of(STOCK_AGENT.toString().replace("aspectjweaver", "aspectjrt"));
  }
}
