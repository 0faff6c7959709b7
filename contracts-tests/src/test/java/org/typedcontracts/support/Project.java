package org.typedcontracts.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.tools.ajc.Main;
import org.typedcontracts.aspects.JoinPoints;
import org.typedcontracts.runtime.v1.Access;

/** A small user's project, built in this process by the real javac and ajc. */
public final class Project {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private final Path classes;

  private Project(Path classes) {
    this.classes = classes;
  }

  /** Compiles the file {@code App.java} with the processor. */
  public static Project compile(String source) {
    return javac(source, "-processor", "org.typedcontracts.processor.ContractProcessor");
  }

  /** Compiles the file {@code App.java} with no processor. */
  public static Project compileWithoutProcessor(String source) {
    return javac(source, "-proc:none");
  }

  private static Project javac(String source, String... options) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      Path root = directory();
      Path file =
          Files.writeString(root.resolve("App.java"), "import org.typedcontracts.*; " + source);
      Path classes = Files.createDirectory(root.resolve("classes"));
      List<String> arguments =
          new ArrayList<>(List.of("--release", "17", "-cp", CLASS_PATH, "-d", classes.toString()));
      arguments.addAll(List.of(options));
      StringWriter output = new StringWriter();
      boolean compiled =
          javac
              .getTask(output, files, null, arguments, null, files.getJavaFileObjects(file))
              .call();
      assertThat(compiled).as("%s", output).isTrue();
      return new Project(classes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A woven copy, made with the README's options and these. */
  public Project weave(String... options) {
    Path woven = directory();
    List<String> arguments =
        new ArrayList<>(List.of("-17", "-XaddSerialVersionUID", "-cp", CLASS_PATH));
    arguments.addAll(List.of("-aspectpath", locationOf(JoinPoints.class).toString()));
    arguments.addAll(List.of("-inpath", classes.toString(), "-d", woven.toString()));
    arguments.addAll(List.of(options));
    MessageHandler messages = new MessageHandler();
    new Main().run(arguments.toArray(String[]::new), messages);
    assertThat(messages.getMessages(IMessage.ERROR, true)).isEmpty();
    return new Project(woven);
  }

  /** Where a class file of this project is. */
  public Path classFile(String name) {
    return classes.resolve(name.replace('.', '/') + ".class");
  }

  /** A new loader. Its classes have no code source, so an agent leaves them as they are. */
  public ClassLoader loader() {
    return new ClassLoader(Project.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
          byte[] bytes = Files.readAllBytes(classFile(name));
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }

  /** Calls a public static method of {@code App} in a new loader. */
  public Object call(String method, Object... arguments) {
    return call(loader(), method, arguments);
  }

  /** Calls a public static method of {@code App}; what it throws comes through as it is. */
  public static Object call(ClassLoader loader, String method, Object... arguments) {
    try {
      Stream<Method> methods = Stream.of(loader.loadClass("App").getMethods());
      return methods
          .filter(m -> m.getName().equals(method))
          .findFirst()
          .orElseThrow()
          .invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw Access.rethrow(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs {@code App.main} in a new JVM, and returns all that it prints. */
  public String run(Map<String, String> environment, String... jvmOptions)
      throws IOException, InterruptedException {
    return outputOf(start(environment, jvmOptions));
  }

  /** Starts {@code App.main} in a new JVM. */
  public Process start(Map<String, String> environment, String... jvmOptions) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", classes + File.pathSeparator + CLASS_PATH, "App"));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    return builder.start();
  }

  /** All that a JVM prints until it ends, which it must do normally. */
  public static String outputOf(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s", output).isZero();
    return output;
  }

  /** The jar or directory that a class came from. */
  public static Path locationOf(Class<?> type) {
    return Path.of(
        java.net.URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static Path directory() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target", "projects")), "p")
          .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
