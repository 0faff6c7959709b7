package org.typedcontracts.maven.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/**
 * The JDK whose javac compiles, which need not be the one that runs Maven.
 *
 * @param feature its version, such as 17
 */
public record Jdk(Path home, int feature) {
  public static final Jdk MAVENS =
      new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

  /** Chooses as maven-compiler-plugin does. */
  public static Jdk of(Compilation compilation, ToolchainManager toolchains)
      throws InterruptedException {
    MavenSession session = compilation.module().session();
    String executable = compilation.setting("executable");
    Toolchain toolchain = toolchainOf(compilation, toolchains);
    String javac =
        executable == null || executable.isEmpty()
            ? toolchain == null ? null : toolchain.findTool("javac")
            : Boolean.parseBoolean(compilation.setting("fork")) ? executable : null;
    if (javac == null) {
      return MAVENS;
    }
    // Each module of a build would ask the same javac again.
    List<Object> key = List.of(Jdk.class, javac);
    if (session.getRepositorySession().getData().get(key) instanceof Jdk known) {
      return known;
    }
    Jdk jdk = ask(javac, compilation.module().project().getBasedir());
    session.getRepositorySession().getData().set(key, jdk);
    return jdk;
  }

  private static @Nullable Toolchain toolchainOf(Compilation compilation, ToolchainManager all) {
    MavenSession session = compilation.module().session();
    Map<String, String> wanted = new HashMap<>();
    Xml.children(compilation.configuration(), "jdkToolchain")
        .forEach(requirement -> wanted.put(requirement.getName(), requirement.getValue()));
    List<Toolchain> found =
        wanted.isEmpty() ? List.of() : all.getToolchains(session, "jdk", wanted);
    return found.isEmpty() ? all.getToolchainFromBuildContext("jdk", session) : found.get(0);
  }

  /** The executable may be a link or a version manager's script, so its place does not tell. */
  private static Jdk ask(String javac, File folder) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(javac, "-J-XshowSettings:properties", "-version")
              .directory(folder)
              .redirectErrorStream(true)
              .start();
      String settings =
          new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
      process.waitFor();
      Matcher answer =
          Pattern.compile("(?s)java\\.home = (\\V+).*java\\.specification\\.version = (\\d\\d+)")
              .matcher(settings);
      return answer.find()
          ? new Jdk(Path.of(answer.group(1)), Integer.parseInt(answer.group(2)))
          : MAVENS;
    } catch (IOException e) {
      return MAVENS; // The compiler plugin will say what is wrong with the executable.
    }
  }

  /** Whether its javac looks for processors on the class path without being asked. */
  public boolean findsProcessors() {
    return feature < 23;
  }
}
