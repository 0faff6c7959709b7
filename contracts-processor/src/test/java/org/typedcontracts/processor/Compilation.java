package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Contracted;
import org.typedcontracts.runtime.v1.CompiledContracts;
import org.typedcontracts.runtime.v3.Clauses;
import org.typedcontracts.runtime.v3.TypeContracts;

/** A run of javac with the processor, in this JVM and with every warning an error. */
final class Compilation {
  /** A diagnostic as a user sees it. */
  record Message(Diagnostic.Kind kind, String file, long line, String text) {}

  private static final Pattern TYPE = Pattern.compile("(?:class|interface|enum|record) (\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("package ([\\w.]+);");

  private final Path root;
  private final List<Message> messages = new ArrayList<>();
  private final ClassLoader loader;

  Compilation(
      Charset charset, List<String> options, List<Processor> processors, String... sources) {
    try {
      root =
          Files.createTempDirectory(Files.createDirectories(Path.of("target", "compiled")), "run");
      compile(charset, options, processors, write(root.resolve("src"), charset, sources));
      loader =
          new URLClassLoader(new URL[] {output().toUri().toURL()}, getClass().getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Compilation of(String... sources) {
    return with(List.of(new ContractProcessor()), sources);
  }

  static Compilation with(List<Processor> processors, String... sources) {
    return new Compilation(StandardCharsets.UTF_8, List.of(), processors, sources);
  }

  /** Writes each source to the file that its package and first type call for. */
  static List<Path> write(Path directory, Charset charset, String... sources) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String source : sources) {
      String folder = PACKAGE.matcher(source).results().map(m -> m.group(1)).findFirst().orElse("");
      String name =
          TYPE.matcher(source).results().map(m -> m.group(1)).findFirst().orElse("module-info");
      Path parent = Files.createDirectories(directory.resolve(folder.replace('.', '/')));
      files.add(Files.writeString(parent.resolve(name + ".java"), source, charset));
    }
    return files;
  }

  static String locationOf(Class<?> type) {
    URL location = type.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(location.toString())).toString();
  }

  static String library() {
    return locationOf(Contracted.class) + File.pathSeparator + locationOf(Nullable.class);
  }

  private void compile(
      Charset charset, List<String> extra, List<Processor> processors, List<Path> files)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        new ArrayList<>(List.of("-Xlint:all", "-Werror", "-Xmaxerrs", "9999", "-cp", library()));
    options.addAll(List.of("-d", Files.createDirectories(output()).toString()));
    options.addAll(extra);
    if (extra.contains("--release")) {
      // Before Java 16, javac warns that it does not know the annotations' target RECORD_COMPONENT.
      options.remove("-Werror");
    }
    if (!extra.contains("-Xlint:processing")) {
      options.add("-Xlint:-processing");
    }
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(diagnostics, null, charset)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              manager,
              diagnostics,
              options,
              null,
              manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(processors);
      task.call();
      for (Diagnostic<? extends JavaFileObject> each : diagnostics.getDiagnostics()) {
        String file =
            each.getSource() == null ? "" : new File(each.getSource().getName()).getName();
        messages.add(
            new Message(each.getKind(), file, each.getLineNumber(), each.getMessage(Locale.ROOT)));
      }
    }
  }

  Path root() {
    return root;
  }

  Path output() {
    return root.resolve("out");
  }

  List<Message> messages() {
    return messages;
  }

  Compilation succeeded() {
    assertThat(messages).as("diagnostics in %s", root).isEmpty();
    return this;
  }

  Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, true, loader);
  }

  /** The value of a static field, which is how a fixture hands out its objects. */
  Object constant(String type, String name) throws ReflectiveOperationException {
    Field field = load(type).getDeclaredField(name);
    field.setAccessible(true);
    return field.get(null);
  }

  Clauses clauses(String type, String key) throws ClassNotFoundException {
    return ((TypeContracts) CompiledContracts.registeredBy(load(type + CompiledContracts.SUFFIX)))
        .find(key);
  }

  Call call(String type, String key, Object self, Object... arguments)
      throws ClassNotFoundException {
    return new Call(Objects.requireNonNull(clauses(type, key), key), self, arguments);
  }

  /** A clause as the string literal of an annotation. */
  static String quote(String clause) {
    return '"'
        + clause
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + '"';
  }
}
