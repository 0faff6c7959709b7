package org.typedcontracts.maven.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.typedcontracts.maven.classes.Workspace;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Subproject;
import org.typedcontracts.maven.project.Versions;
import org.typedcontracts.maven.project.Xml;

/** Keeps what the plugin adds to a project from the tools that judge that project's own code. */
public final class AnalyserSetUp {
  private static final String SPOTBUGS = "com.github.spotbugs:spotbugs-maven-plugin";
  private static final String ANIMAL_SNIFFER = "org.codehaus.mojo:animal-sniffer-maven-plugin";
  private static final String GENERATED_SOURCES = "**/*$Contracts.java";

  private AnalyserSetUp() {}

  static void apply(Subproject module) {
    addTo(module, "maven-dependency-plugin", "ignoredDependencies", Versions.GROUP);
    addTo(module, "maven-pmd-plugin", "excludes", GENERATED_SOURCES);
    module.configure(
        Subproject.MAVENS + "maven-checkstyle-plugin",
        configuration -> {
          String own = module.parameter(configuration, "excludes", "checkstyle.");
          Xml.set(configuration, "excludes", (own == null ? "" : own + ",") + GENERATED_SOURCES);
        });
    module.configure(ANIMAL_SNIFFER, AnalyserSetUp::exemptGeneratedClasses);
  }

  /** Animal Sniffer takes each call of a method handle for a method that the JDK lacks. */
  private static void exemptGeneratedClasses(Xpp3Dom configuration) {
    List<String> exempting = Xml.values(configuration, "annotations");
    if (exempting.isEmpty()) {
      // Any list replaces these defaults.
      exempting.add("org.codehaus.mojo.animal_sniffer.IgnoreJRERequirement");
      exempting.add("org.jvnet.animal_sniffer.IgnoreJRERequirement");
    }
    exempting.add("org.typedcontracts.runtime.v2.Generated");
    Xml.setValues(configuration, "annotations", exempting);
  }

  private static void addTo(Subproject module, String plugin, String list, String value) {
    module.configure(
        Subproject.MAVENS + plugin,
        configuration -> {
          List<String> values = Xml.values(configuration, list);
          values.add(value);
          Xml.setValues(configuration, list, values);
        });
  }

  /**
   * Has SpotBugs read a copy of javac's classes, and tells whether the module uses that tool. In
   * linked code it reports what nobody wrote, and misses real findings.
   *
   * @param phase the one at whose end the copy is made
   */
  static boolean givePlainClassesToSpotBugs(Subproject module, Code code, String phase) {
    String parameter = code == Code.MAIN ? "classFilesDirectory" : "testClassFilesDirectory";
    usePlainClassesIfCopied(module, code);
    module.configure(
        SPOTBUGS,
        configuration -> {
          if (Xml.value(configuration, parameter) == null) {
            Xml.set(configuration, parameter, "${" + propertyOf(code) + "}");
          }
        });
    Plugin spotBugs = module.pluginOrManaged(SPOTBUGS);
    if (spotBugs == null) {
      return false;
    }
    spotBugs.getExecutions().stream()
        .filter(execution -> phase.equals(execution.getPhase()))
        .forEach(execution -> execution.setPriority(SetUp.LAST + 1));
    return true;
  }

  /** Given a folder that is not there, SpotBugs would pass without looking at anything. */
  public static void usePlainClassesIfCopied(Subproject module, Code code) {
    Workspace workspace = code.workspace(module.project());
    Path folder = Files.exists(workspace.plain()) ? workspace.plain() : workspace.classes();
    module.setProperty(propertyOf(code), folder.toString());
  }

  private static String propertyOf(Code code) {
    return "typed-contracts." + code.id() + ".plain";
  }
}
