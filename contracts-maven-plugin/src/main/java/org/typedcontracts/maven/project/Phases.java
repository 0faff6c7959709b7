package org.typedcontracts.maven.project;

import java.util.List;

/** The order of Maven's default lifecycle. */
public final class Phases {
  public static final List<String> ALL =
      List.of(
          "validate",
          "initialize",
          "generate-sources",
          "process-sources",
          "generate-resources",
          "process-resources",
          "compile",
          "process-classes",
          "generate-test-sources",
          "process-test-sources",
          "generate-test-resources",
          "process-test-resources",
          "test-compile",
          "process-test-classes",
          "test",
          "prepare-package",
          "package",
          "pre-integration-test",
          "integration-test",
          "post-integration-test",
          "verify",
          "install",
          "deploy");

  public static final List<String> BEFORE_THE_TESTS = ALL.subList(0, ALL.indexOf("test"));

  /** Those in which classes are usually run, or packed into a jar. */
  static final List<String> USING_THE_CLASSES = List.of("test", "package", "integration-test");

  private Phases() {}
}
