package org.typedcontracts.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.typedcontracts.maven.classes.ClassPath;
import org.typedcontracts.maven.classes.Workspace;
import org.typedcontracts.maven.project.Code;
import org.typedcontracts.maven.project.Compilation;
import org.typedcontracts.maven.project.Dependencies;
import org.typedcontracts.maven.project.Jdk;
import org.typedcontracts.maven.project.Subproject;
import org.typedcontracts.maven.setup.AgentSetUp;
import org.typedcontracts.maven.setup.CompilerSetUp;

/** Checks the project's dependencies, and tells the compiler where the processor is. */
@Mojo(name = "prepare", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public class PrepareMojo extends Step {
  @SuppressWarnings({"deprecation", "NullAway.Init"}) // It is filled in like those of Step.
  @Component
  private ToolchainManager toolchains;

  /** For Maven. */
  public PrepareMojo() {}

  @Override
  final void run()
      throws IOException,
          MojoFailureException,
          DependencyResolutionRequiredException,
          ArtifactResolutionException,
          InterruptedException {
    List<String> classPath = code.classPath(project);
    Jdk jdk = setProcessorPaths(classPath);
    Dependencies dependencies = new Dependencies(project);
    dependencies.checkVersions();
    if (!dependencies.hasCore()) {
      if (hasSources()) {
        dependencies.warnOfMissingCore(code, getLog());
      }
      return;
    }
    code.noteClassPath(project, new ClassPath.Entries(jdk.home(), classPath));
    // The compiler does not notice that it has gained a processor.
    if (!Files.exists(code.classes(project).resolve(Workspace.MARKER))) {
      code.workspace(project).outdate();
    }
    if (!module().weavesAtLoadTime()) {
      Compilation.of(module(), code).stream()
          .filter(Compilation::makesClasses)
          .forEach(this::warnIfNotWoven);
    }
    if (code == Code.TEST && hasSources()) {
      dependencies.silentTests().ifPresent(getLog()::warn);
      if (module().weavesAtLoadTime()) {
        AgentSetUp.warnOfTestsInMavensJvm(module(), getLog());
      }
    }
  }

  private void warnIfNotWoven(Compilation compilation) {
    compilation.unwovenFolder().ifPresent(this::warnOfUnwovenFolder);
    if (compilation.mayBeUsedUnwoven()) {
      getLog()
          .warn(
              "The compilation "
                  + compilation.execution().getId()
                  + " is bound to "
                  + compilation.execution().getPhase()
                  + ", so its classes may be tested or packed before they have checks. Bind it to compile, test-compile, prepare-package or pre-integration-test, or set contracts.weaving to load-time.");
    }
  }

  private void warnOfUnwovenFolder(Path folder) {
    getLog()
        .warn(
            "The classes that are compiled into "
                + folder
                + " get no checks, since only the folders of the main and test classes are woven. Compile them into one of those, or set contracts.weaving to load-time.");
  }

  /** Returns the newest JDK that compiles. Only now is it known which toolchain is in use. */
  private Jdk setProcessorPaths(List<String> classPath)
      throws ArtifactResolutionException, InterruptedException {
    Subproject module = module();
    String processor = resolve("contracts-processor").toString();
    String searched = processor + File.pathSeparator + String.join(File.pathSeparator, classPath);
    module.setProperty(CompilerSetUp.PROCESSOR_JAR, processor);
    module.setProperty(code.searchPathProperty(), searched);
    List<Jdk> jdks = new ArrayList<>();
    for (Compilation compilation : Compilation.of(module, code)) {
      Jdk jdk = Jdk.of(compilation, toolchains);
      jdks.add(jdk);
      module.setProperty(
          compilation.processorPathProperty(), jdk.findsProcessors() ? searched : processor);
    }
    return jdks.stream().max(Comparator.comparingInt(Jdk::feature)).orElse(Jdk.MAVENS);
  }

  private boolean hasSources() throws IOException {
    for (String root : code.sourceRoots(project)) {
      if (Files.isDirectory(Path.of(root))) {
        try (Stream<Path> files = Files.walk(Path.of(root))) {
          if (files.anyMatch(Files::isRegularFile)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
