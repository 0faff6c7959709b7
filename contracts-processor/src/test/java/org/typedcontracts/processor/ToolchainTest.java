package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;

/** Other compilers, other processors and other encodings. */
public class ToolchainTest {
  private static final String CAFE =
      """
      import org.typedcontracts.*;
      @Contracted class Cafe {
        @Requires("name.equals(\\"café\\")") static void order(String name) {}
      }
      """;

  @Test
  public void crlfAndLatin1GiveTheSameSource() throws IOException {
    Compilation legacy =
        new Compilation(
            StandardCharsets.ISO_8859_1,
            List.of(),
            List.of(new ContractProcessor()),
            CAFE.replace("\n", "\r\n"));
    assertThat(legacy.succeeded().output().resolve("Cafe$$Contracts.java"))
        .hasSameBinaryContentAs(Compilation.of(CAFE).output().resolve("Cafe$$Contracts.java"));
  }

  @Test
  public void clauseCallsAGetterThatLombokGenerates() throws Exception {
    Class<?> lombok = Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor");
    String path = Compilation.library() + File.pathSeparator + Compilation.locationOf(lombok);
    Compilation compiled =
        new Compilation(
            StandardCharsets.UTF_8,
            List.of("-cp", path),
            List.of(new ContractProcessor(), (Processor) lombok.getConstructor().newInstance()),
            """
            import org.typedcontracts.*;
            @lombok.Value @Contracted @Invariant({"getAge() == 3", "age > 3"}) class Pet {
              static final Pet PET = new Pet(3);
              int age;
            }
            """);
    Object pet = compiled.succeeded().constant("Pet", "PET");
    assertThat(compiled.call("Pet", "invariant", pet).check().clause()).isEqualTo(1);
  }

  @Test
  public void eclipseSaysWhatItNeedsUnlessJavacHasRun() throws IOException {
    String nested =
        "package town; class Street { "
            + CAFE.replace("import org.typedcontracts.*;", "").replace("@", "@org.typedcontracts.")
            + "}";
    Compilation javac = Compilation.of(nested).succeeded();
    Path source = javac.root().resolve("src/town/Street.java");
    Path generated = javac.output().resolve("town/Street$Cafe$$Contracts.java");
    assertThat(eclipse(javac.root(), source))
        .singleElement()
        .asString()
        .contains("clauses need javac");
    assertThat(eclipse(javac.root(), source, generated)).isEmpty();
  }

  @Test
  public void underEclipseTheErrorAtRunTimeNamesTheCompiler() throws Exception {
    Path root = Files.createTempDirectory(Path.of("target"), "eclipse");
    Path source =
        Files.writeString(Files.createDirectory(root.resolve("src")).resolve("Cafe.java"), CAFE);
    eclipse(root, source);
    try (Stream<Path> folders = Files.list(root);
        URLClassLoader loader =
            new URLClassLoader(
                new URL[] {
                  folders
                      .filter(folder -> !folder.endsWith("src"))
                      .findFirst()
                      .orElseThrow()
                      .toUri()
                      .toURL()
                })) {
      assertThatThrownBy(() -> Contracts.assertChecked(loader.loadClass("Cafe")))
          .hasMessageContaining("compiled by Eclipse's compiler")
          .hasMessageNotContaining("processor");
    }
  }

  @Test
  public void wrappedEnvironmentIsSeenThrough() throws Exception {
    ContractProcessor processor = new ContractProcessor();
    Processor wrapping =
        new AbstractProcessor() {
          @Override
          public synchronized void init(ProcessingEnvironment real) {
            processor.init(
                (ProcessingEnvironment)
                    Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {ProcessingEnvironment.class},
                        (proxy, method, arguments) -> method.invoke(real, arguments)));
          }

          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return processor.getSupportedAnnotationTypes();
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return processor.getSupportedSourceVersion();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            return processor.process(annotations, round);
          }
        };
    Compilation compiled = Compilation.with(List.of(wrapping), CAFE).succeeded();
    assertThat(compiled.call("Cafe", "requires order(String)", null, "café").check()).isNull();
  }

  @Test
  public void patternsOfNewerJavaCompileWhereJavacHasThem() throws Exception {
    Compilation compiled =
        Compilation.of(
            """
            import org.typedcontracts.*;
            @Contracted class Shapes {
              record Square(int side) {}
              private static int side = 9;
              @Requires("switch (o) { case Square(int side) when side > 1 -> side == 2; default -> side == 9; }")
              static void draw(Object o) {}
              static final Object SQUARE = new Square(2);
            }
            """);
    if (Runtime.version().feature() < 21) {
      assertThat(compiled.messages())
          .singleElement()
          .matches(m -> m.line() == 5 && m.text().contains("not a Java expression"));
      return;
    }
    for (Object shape : List.of(compiled.succeeded().constant("Shapes", "SQUARE"), "other")) {
      assertThat(compiled.call("Shapes", "requires draw(Object)", null, shape).check()).isNull();
    }
  }

  private static List<String> eclipse(Path root, Path... sources) throws IOException {
    JavaCompiler ecj = new EclipseCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    String output = Files.createTempDirectory(root, "ecj").toString();
    try (StandardJavaFileManager files =
        ecj.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          ecj.getTask(
              new StringWriter(),
              files,
              diagnostics,
              List.of("-17", "-cp", Compilation.library(), "-d", output),
              null,
              files.getJavaFileObjectsFromFiles(
                  Stream.of(sources).map(p -> p.toAbsolutePath().toFile()).toList()));
      task.setProcessors(List.of(new ContractProcessor()));
      assertThat(task.call()).as("%s", diagnostics.getDiagnostics()).isTrue();
    }
    return diagnostics.getDiagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }
}
