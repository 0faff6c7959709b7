package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.tools.ajc.Main;

/** Builds a user's modules with the real javac, ajc and jar. Each result is a new path. */
final class Classes {
  private static final Pattern TYPE_NAME = Pattern.compile("(?:class|interface) (\\w+)");

  private Classes() {}

  static Path compile(List<Path> dependencies, String... sources) {
    return javac(
        "-processor org.typedcontracts.processor.ContractProcessor", dependencies, sources);
  }

  static Path compileWithoutProcessor(List<Path> dependencies, String... sources) {
    return javac("-proc:none", dependencies, sources);
  }

  private static Path javac(String options, List<Path> dependencies, String... sources) {
    Path classes = directory();
    List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
    arguments.addAll(List.of("--release", "17", "-g", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", buildPath(dependencies)));
    if (sources[0].startsWith("module ")) {
      arguments.addAll(List.of("-p", buildPath(dependencies), "-Atypedcontracts.linked"));
    }
    for (String source : sources) {
      Matcher name = TYPE_NAME.matcher(source);
      String file = (name.find() ? name.group(1) : "module-info") + ".java";
      arguments.add(resource(file, source).resolve(file).toString());
    }
    run("javac", arguments);
    return classes;
  }

  /** Binary weaving, as aspectj-maven-plugin does it. */
  static Path weave(Path classes, List<Path> dependencies, String... options) {
    Path woven = directory();
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-17", "-cp", buildPath(dependencies)));
    arguments.addAll(List.of("-inpath", classes.toString(), "-d", woven.toString()));
    MessageHandler messages = new MessageHandler();
    new Main().run(arguments.toArray(String[]::new), messages);
    assertThat(messages.getMessages(IMessage.ERROR, true)).isEmpty();
    return woven;
  }

  static Path jar(Path... directories) {
    return jar("", directories);
  }

  static Path jar(String manifest, Path... directories) {
    Path jar = directory().resolve("module.jar");
    List<String> arguments = new ArrayList<>(List.of("-c", "-0", "-f", jar.toString()));
    arguments.addAll(List.of("-m", resource("mf", manifest).resolve("mf").toString()));
    for (Path directory : directories) {
      arguments.addAll(List.of("-C", directory.toString(), "."));
    }
    run("jar", arguments);
    return jar;
  }

  /** A class path entry that holds one text file. */
  static Path resource(String name, String text) {
    Path root = directory();
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), text);
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An empty one. The space in its name is escaped in the URLs that the agent is given. */
  static Path directory() {
    try {
      Path parent = Files.createDirectories(Path.of("target", "test projects"));
      return Files.createTempDirectory(parent, "p").toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String buildPath(List<Path> dependencies) {
    List<Path> entries = new ArrayList<>(dependencies);
    entries.addAll(Jars.LIBRARY);
    entries.add(Jars.PROCESSOR);
    return Jvm.join(entries);
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as("%s", output).isZero();
  }
}
