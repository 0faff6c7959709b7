package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.testng.annotations.Test;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Project;

/** Classes that Groovy's and Kotlin's compilers have written, and that they read again. */
public class OtherLanguagesTest {
  private static final Path KOTLIN = Project.locationOf(kotlin.Unit.class);

  @Test
  public void aGroovyConstructorThatPicksItsSuperCallAtRunTimeIsChecked() throws IOException {
    Project java =
        Project.compile(
            """
            @Contracted @Invariant("!text.isEmpty()") class Tag {
              protected String text;
              public Tag(String text) { this.text = text; }
              public Tag(Tag other) { this.text = other.text; }
            }""");
    CompilerConfiguration configuration = new CompilerConfiguration();
    configuration.setTargetDirectory(java.classes().toFile());
    configuration.setClasspath(java.classes().toString());
    CompilationUnit groovy = new CompilationUnit(configuration);
    groovy.addSource(
        "App.groovy",
        """
        class App extends Tag {
          App(String word, int length) { super(word.toUpperCase()); text = text.take(length) }
          App(word) { this(word, 2) }
          static void use(int length) { new App("sale"); new App("sale", length) }
        }""");
    groovy.compile();
    Project linked = java.linkInDisguise();
    passes(() -> linked.call("use", 1));
    violates("!text.isEmpty()", () -> linked.call("use", 0));
    assertThat(Files.readString(linked.classFile("App"), StandardCharsets.ISO_8859_1))
        .as("Groovy's own helpers get no site")
        .doesNotContain(".$getStaticMetaClass.");
  }

  @Test
  public void kotlinsInlineCodeIsLeftAndCheckedWhereItIsUsed() throws IOException {
    Project library =
        Project.compile(
            """
            public class App {
              @Contracted public interface Gauge { @Requires("step > 0") int raise(int step); }
              @Contracted public abstract static class Dial { @Requires("step > 0") public abstract int turn(int step); }
              public static int turn(Dial dial) { return dial.turn(0); }
            }""",
            KOTLIN);
    kotlinc(
        """
        object Raising {
          inline fun now(gauge: App.Gauge, step: () -> Int = { 1 }): Int = gauge.raise(step())
          inline fun later(gauge: App.Gauge, crossinline step: () -> Int): Runnable = object : Runnable {
            override fun run() { gauge.raise(step()) }
          }
        }
        class Knob : App.Dial() { final override inline fun turn(step: Int) = step }""",
        library,
        library);
    List<String> notices = new ArrayList<>();
    Project linked = library.linkInDisguise(notices::add);
    assertThat(notices).singleElement().asString().contains("Knob.turn (and 3 more)", "Kotlin");

    Project client = Project.empty(linked.classes(), KOTLIN);
    kotlinc(
        """
        class Now : Runnable { override fun run() { Raising.now({ it }) { 0 } } }
        class Later : Runnable { override fun run() = Raising.later({ it }) { 0 }.run() }
        class FromJava : Runnable { override fun run() { App.turn(Knob()) } }""",
        linked,
        client);
    ClassLoader loader = client.linkInDisguise().loader();
    for (String name : List.of("Now", "Later", "FromJava")) {
      violates(
          "step > 0",
          () -> ((Runnable) loader.loadClass(name).getConstructor().newInstance()).run());
    }
  }

  @Test
  public void theClausesThatKotlinCopiesToADelegateAreTheInterfaces() throws IOException {
    Project project =
        Project.compile(
            """
            @Contracted public interface App {
              @Requires("step > 0") @Ensures("result >= step") int raise(int step);
              static int use(App gauge, int step) { return gauge.raise(step); }
            }""",
            KOTLIN);
    kotlinc("class Labelled : App by App({ minOf(it, 5) })", project, project);
    ClassLoader loader = project.linkInDisguise().loader();
    passes(() -> raise(loader, 2));
    violates("step > 0", () -> raise(loader, 0));
    violates("result >= step", () -> raise(loader, 6));
  }

  private static void raise(ClassLoader loader, int step) throws ReflectiveOperationException {
    Class<?> labelled = loader.loadClass("Labelled");
    assertThat(labelled.getMethod("raise", int.class).getDeclaredAnnotation(Requires.class))
        .isNotNull();
    Project.call(loader, "use", labelled.getConstructor().newInstance(), step);
  }

  private static void kotlinc(String source, Project library, Project into) throws IOException {
    Path file = Files.writeString(Files.createTempFile(Path.of("target"), "Source", ".kt"), source);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    ExitCode exit =
        new K2JVMCompiler()
            .exec(
                new PrintStream(log, true, StandardCharsets.UTF_8),
                "-no-stdlib",
                "-no-reflect",
                "-Xdisable-default-scripting-plugin",
                "-jvm-target",
                "17",
                "-cp",
                library.classes() + File.pathSeparator + library.libraries(),
                "-d",
                into.classes().toString(),
                file.toString());
    assertThat(exit).as("%s", log).isEqualTo(ExitCode.OK);
  }
}
