package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.linker.LinkException;
import org.typedcontracts.linker.Main;
import org.typedcontracts.support.Project;

/** The linker on what ajc writes, in the ways that builds run it. */
public class LinkerTest {
  private static final String APP =
      """
      import java.util.*;
      public class App {
        public static final List<String> LOG = new ArrayList<>();
        @Contracted interface Named { @Ensures("result != null") default String name() { return "named"; } }
        @Contracted static class Base implements Named {
          static final String FIRST = new Base().name();
          @Requires("n > 0") int take(int n) { return 1; }
          void plain() {}
        }
        static class Strict extends Base {
          @Requires("n > 5") int take(int n) { return 2; }
          void plain() {}
        }
        public static String use() {
          Base base = new Strict();
          base.plain();
          try (var scope = Contracts.with(Map.of("contracts.unsafe", "redirect"))) {
            LOG.add(base.take(9) + " " + base.take(1));
            base.take(0);
          } catch (ContractViolation violation) {
            LOG.add(violation.clause());
          }
          return String.join(", ", LOG);
        }
        %s
      }""";

  private static final String TRACING =
      """
      @org.aspectj.lang.annotation.Aspect public static class Tracing {
        @org.aspectj.lang.annotation.Around("execution(* App.Strict.plain())")
        public Object trace(org.aspectj.lang.ProceedingJoinPoint point) throws Throwable {
          LOG.add("traced");
          return point.proceed();
        }
      }""";

  private static final String CHECKED = "2 1, n > 0";

  private Project compiled;

  @BeforeClass
  public void compile() {
    compiled = Project.compile(APP.formatted(""));
  }

  private static List<String> members(Project project) throws ClassNotFoundException {
    List<String> members = new ArrayList<>();
    ClassLoader loader = project.loader();
    for (String name : List.of("App", "App$Named", "App$Base", "App$Strict")) {
      Class<?> type = loader.loadClass(name);
      Stream.of(type.getDeclaredMethods())
          .forEach(
              method ->
                  members.add(
                      name + "." + method.getName() + List.of(method.getAnnotations()).size()));
      Stream.of(type.getDeclaredFields())
          .forEach(field -> members.add(name + "." + field.getName()));
    }
    return members.stream().sorted().toList();
  }

  private static List<String> contents(Project project) throws IOException {
    List<String> contents = new ArrayList<>();
    for (Path file : project.files()) {
      contents.add(
          file.getFileName() + " " + Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
    }
    return contents;
  }

  private static String[] threeAspects() throws IOException {
    String aspects =
        Stream.of("CallSite", "Body", "Constructor")
            .map("<aspect name='org.typedcontracts.aspects.%sChecks'/>"::formatted)
            .collect(Collectors.joining());
    Path list =
        Files.writeString(
            Files.createTempFile(Path.of("target"), "aspects", ".xml"),
            "<aspectj><aspects>" + aspects + "</aspects></aspectj>");
    return new String[] {"-xmlConfigured", list.toAbsolutePath().toString()};
  }

  @Test
  public void unlinkedCodeHasAroundAdviceOnlyWhereARedirectCanNeedIt() throws Exception {
    assertThat(members(compiled.weave()))
        .filteredOn(member -> member.contains("_aroundBody"))
        .isNotEmpty()
        .allMatch(member -> member.startsWith("App$Strict.take_"));
  }

  @DataProvider
  Object[][] options() throws IOException {
    return new Object[][] {{List.of()}, {List.of("-XnoInline")}, {List.of(threeAspects())}};
  }

  @Test(dataProvider = "options")
  public void linkedCodeHasTheMembersOfTheSourceAndTheSameVerdicts(List<String> options)
      throws Exception {
    Project woven = compiled.weave(options.toArray(String[]::new));
    Project linked = woven.link();
    assertThat(List.of(woven.call("use"), linked.call("use"))).containsOnly(CHECKED);
    assertThat(members(linked)).isEqualTo(members(compiled));
    assertThat(linked.files()).hasSameSizeAs(compiled.files());
  }

  @Test
  public void linkingOrWeavingAgainChangesNothing() throws IOException {
    Project linked = compiled.weave().link();
    List<String> once = contents(linked);
    assertThat(linked.linkInPlace()).singleElement().asString().contains("linked 0 of");
    assertThat(contents(linked)).isEqualTo(once);
    assertThat(linked.weaveAgain().call("use")).isEqualTo(CHECKED);
    assertThat(linked.linkInPlace()).singleElement().asString().contains("linked 4 of");
    assertThat(contents(linked)).isEqualTo(once);
  }

  @Test
  public void aMethodThatAnotherAspectAdvisesKeepsAllItsAdvice() throws Exception {
    Project project = Project.compile(APP.formatted(TRACING)).weave();
    for (int build = 0; build < 2; build++) {
      assertThat(project.linkInPlace())
          .last()
          .asString()
          .contains("App$Strict.plain is checked but not linked", "other aspects");
      assertThat(project.call("use")).isEqualTo("traced, " + CHECKED);
      assertThat(members(project)).noneMatch(member -> member.contains("take_aroundBody"));
      project.weaveAgain();
    }
  }

  @Test
  public void aClassWithNoUnwovenCopyStaysCheckedAndIsNamed() {
    Project project = compiled.weave("-XnotReweavable");
    assertThat(project.linkInPlace()).last().asString().contains("(and 3 more)", "-XnotReweavable");
    assertThat(project.call("use")).isEqualTo(CHECKED);
  }

  /** ASM replaces dead code with a block whose frame has no variables. */
  @Test
  public void codeThatAnotherToolHasRewrittenIsLinked() throws IOException {
    Project project =
        Project.compile(
            """
        @Contracted public class App {
          @Ensures("n > 0") App(int n) { mark(); }
          @Ensures("n > 1") void take(int n) { mark(); }
          static void mark() {}
          public static void use(int n) { new App(n).take(n); }
        }""");
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(project.classFile("App"))).accept(type, 0);
    type.methods.forEach(method -> method.instructions.add(new InsnNode(Opcodes.RETURN)));
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.accept(writer);
    Files.write(project.classFile("App"), writer.toByteArray());
    Project linked = project.weave().link();
    violates("n > 0", () -> linked.call("use", 0));
    violates("n > 1", () -> linked.call("use", 1));
    passes(() -> linked.call("use", 2));
  }

  @Test
  public void aDamagedFileIsNamedAndLeftAsItIs() throws IOException {
    Project project = compiled.weave();
    Path damaged = Files.writeString(project.classFile("Broken"), "no class");
    assertThatThrownBy(project::linkInPlace)
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll("Broken.class", "rebuild");
    assertThat(damaged).hasContent("no class");
  }

  @Test
  public void theCommandTakesFolders() {
    assertThatThrownBy(() -> Main.main(new String[0])).hasMessageContaining("Give the folders");
    assertThatThrownBy(() -> Main.main(new String[] {"pom.xml"}))
        .hasMessageContaining("pom.xml is not a folder");
  }

  @Test
  public void aMethodThatOutgrowsTheLimitIsNamed() {
    Project project =
        Project.compile(
            """
        @Contracted public class App { void add() {} static void huge(App app) { %s } }"""
                .formatted("app.add();".repeat(3000)));
    assertThatThrownBy(project::weave).hasMessageContainingAll("App.huge", "too big");
  }
}
