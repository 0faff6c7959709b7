package org.typedcontracts.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.tools.ajc.Main;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.typedcontracts.Contracted;
import org.typedcontracts.aspects.JoinPoints;
import org.typedcontracts.linker.Disguise;
import org.typedcontracts.linker.Folders;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.runtime.v1.Access;

/** A small user's project, built in this process by the real javac and ajc. */
public final class Project {
  /** It leaves out the large tools that few tests need, since every build opens every jar. */
  private static final String CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(
              entry ->
                  !entry.matches(
                      ".*(kotlin|groovy|proguard|log4j|pitest|jooq|mybatis|h2-|weld|jaxb|mapstruct)[^/\\\\]*\\.jar"))
          .collect(Collectors.joining(File.pathSeparator));

  private final Path classes;
  private final List<Path> jars;

  private Project(Path classes, List<Path> jars) {
    this.classes = classes;
    this.jars = jars;
  }

  /** Compiles the file {@code App.java} with the processor, against the library and some jars. */
  public static Project compile(String source, Path... jars) {
    return javac(
        source,
        List.of(jars),
        "-g",
        "-processor",
        "org.typedcontracts.processor.ContractProcessor");
  }

  /** Compiles it for this JDK with these processors, and with every warning an error. */
  public static Project compileWith(String processors, String source) {
    return javac(
        source,
        List.of(),
        "--release",
        String.valueOf(Runtime.version().feature()),
        "-Werror",
        "-processor",
        processors);
  }

  /** Compiles the file {@code App.java} with no processor. */
  public static Project compileWithoutProcessor(String source) {
    return javac(source, List.of(), "-proc:none");
  }

  /** A project with no classes yet, for another compiler to fill. */
  public static Project empty(Path... jars) {
    return new Project(directory(), List.of(jars));
  }

  /** The classes in and below a folder of a jar, each marked as {@code @Contracted}. */
  public static Project marked(Path jar, String folder) throws IOException {
    Project project = empty(jar);
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      for (Path file : Folders.classFiles(files.getPath(folder))) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        type.visitAnnotation(Type.getDescriptor(Contracted.class), true);
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        write(project.classFile(type.name), writer.toByteArray());
      }
    }
    return project;
  }

  /** A copy in which each class file has been through a tool. */
  public Project rewritten(UnaryOperator<byte[]> tool) {
    Project copy = new Project(directory(), jars);
    for (Path file : files()) {
      write(copy.classes.resolve(classes.relativize(file)), tool.apply(read(file)));
    }
    return copy;
  }

  /** A copy that is woven and linked as the plugin and the agent do it, which has no notices. */
  public Project linkInDisguise() {
    return linkInDisguise(notice -> fail(notice));
  }

  /** The same, for a project of which the linker may have something to say. */
  public Project linkInDisguise(Consumer<String> notices) {
    Project advised = rewritten(Disguise::of).weave("-Xlint:ignore");
    ClassLoader classPath = isolatedLoader();
    Linker linker = new Linker(classPath);
    Project linked =
        rewritten(
            bytes ->
                linker.link(bytes, read(advised.classFile(new ClassReader(bytes).getClassName()))));
    Reference.reachabilityFence(classPath);
    linker.report(notices, notices);
    return linked;
  }

  /** The folder of the class files. */
  public Path classes() {
    return classes;
  }

  /** The class path that the classes need. */
  public String libraries() {
    return classPath(jars);
  }

  /** The binary names of the classes. */
  public List<String> classNames() {
    return files().stream()
        .map(file -> new ClassReader(read(file)).getClassName().replace('/', '.'))
        .toList();
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String classPath(List<Path> jars) {
    return jars.stream().map(jar -> jar + File.pathSeparator).collect(Collectors.joining())
        + CLASS_PATH;
  }

  private static Project javac(String source, List<Path> jars, String... options) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      Path root = directory();
      Path file =
          Files.writeString(root.resolve("App.java"), "import org.typedcontracts.*; " + source);
      Path classes = Files.createDirectory(root.resolve("classes"));
      List<String> arguments =
          new ArrayList<>(
              List.of("--release", "17", "-cp", classPath(jars), "-d", classes.toString()));
      arguments.addAll(List.of(options));
      StringWriter output = new StringWriter();
      boolean compiled =
          javac
              .getTask(output, files, null, arguments, null, files.getJavaFileObjects(file))
              .call();
      assertThat(compiled).as("%s", output).isTrue();
      return new Project(classes, jars);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A woven copy, made with the README's options and these. */
  public Project weave(String... options) {
    return weaveInto(directory(), options);
  }

  /** Weaves this project's classes where they are, as a build without {@code clean} does. */
  public Project weaveAgain(String... options) {
    return weaveInto(classes, options);
  }

  private Project weaveInto(Path woven, String... options) {
    List<String> arguments =
        new ArrayList<>(List.of("-17", "-XaddSerialVersionUID", "-cp", classPath(jars)));
    arguments.addAll(List.of("-aspectpath", locationOf(JoinPoints.class).toString()));
    arguments.addAll(List.of("-inpath", classes.toString(), "-d", woven.toString()));
    arguments.addAll(List.of(options));
    MessageHandler messages = new MessageHandler();
    new Main().run(arguments.toArray(String[]::new), messages);
    assertThat(messages.getMessages(IMessage.ERROR, true)).isEmpty();
    return new Project(woven, jars);
  }

  /** A linked copy of a woven project. */
  public Project link() {
    Project copy = rewritten(bytes -> bytes);
    copy.linkInPlace();
    return copy;
  }

  /** Links this project's classes where they are, and returns what the linker says. */
  public List<String> linkInPlace() {
    List<String> log = new ArrayList<>();
    try {
      Folders.link(classes, log::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return log;
  }

  /** All class files of this project. */
  public List<Path> files() {
    try (Stream<Path> files = Files.walk(classes)) {
      return files.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where a class file of this project is. */
  public Path classFile(String name) {
    return classes.resolve(name.replace('.', '/') + ".class");
  }

  /** A new loader. Its classes have no code source, so an agent leaves them as they are. */
  public ClassLoader loader() {
    URL[] urls = jars.stream().map(Project::urlOf).toArray(URL[]::new);
    return new URLClassLoader(urls, Project.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!Files.exists(classFile(name))) {
          return super.findClass(name);
        }
        byte[] bytes = read(classFile(name));
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  /** A new loader that shares nothing with the tests, so that it can have its own copy of a jar. */
  public ClassLoader isolatedLoader() {
    Stream<Path> libraries = Stream.of(libraries().split(File.pathSeparator)).map(Path::of);
    return new URLClassLoader(
        Stream.concat(Stream.of(classes), libraries).map(Project::urlOf).toArray(URL[]::new),
        ClassLoader.getPlatformClassLoader());
  }

  private static URL urlOf(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    command.addAll(List.of("-cp", classes + File.pathSeparator + classPath(jars), "App"));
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
