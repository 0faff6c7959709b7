package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.violates;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** The size and the shape of linked code. */
public class LinkedCodeTest {
  private static final String APP =
      """
      import java.util.concurrent.*;
      public class App {
        @Contracted static class Box {
          int size;
          String name;
          int size() { return size; }
          String name() { return name; }
          String name(long a, Object b) { return name; }
          @Requires("n > 0") int take(int n) { return n; }
          @Ensures("result") boolean exceeds(int n) { try { return size > n; } catch (Throwable t) { return true; } }
          @Ensures("result != null") CompletableFuture<String> later() { return CompletableFuture.completedFuture("done"); }
        }
        static class Strict extends Box {
          @Requires("n > 5") int take(int n) { return -n; }
          int size() { return 1; }
        }
        @ContractsFor(Runnable.class) @Invariant("true") interface Running extends Runnable {}
        static int twice(Box box) { return box.take(1) + box.take(1); }
        static int thrice(Box box) { return box.take(1) + box.take(1) + box.take(1); }
        public static int take(int n) { return new Box().take(n); }
        public static boolean exceeds(int n) { return new Box().exceeds(n); }
        public static String later() { return new Box().later().join(); }
        public static void fail(int how) {
          Box box = new Box(), missing = null;
          String[] names = new String[1];
          switch (how) {
            case 0 -> missing.size();
            case 1 -> missing.name(1, box);
            case 2 -> box.name().length();
            default -> names[box.size()].length();
          }
        }
      }""";

  private Project compiled;
  private Project linked;

  @BeforeClass
  public void link() {
    compiled = Project.compile(APP);
    linked = compiled.linkInDisguise();
  }

  private static Map<String, Integer> sizes(Project project, String name) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(project.classFile(name))).accept(type, 0);
    Map<String, Integer> sizes = new HashMap<>();
    for (MethodNode method : type.methods) {
      CodeSizeEvaluator size = new CodeSizeEvaluator(null);
      method.accept(size);
      sizes.putIfAbsent(method.name, size.getMinSize());
    }
    return sizes;
  }

  private String text(String name) throws IOException {
    return Files.readString(linked.classFile(name), StandardCharsets.ISO_8859_1);
  }

  @Test
  public void aGetterStaysSmallEnoughForHotSpotToInlineFreely() throws IOException {
    // HotSpot's limit is 35. In a large class, the index takes up to four bytes more.
    assertThat(sizes(linked, "App$Box")).containsEntry("size", 24).containsEntry("name", 26);
  }

  @Test
  public void aFurtherCallAddsElevenBytes() throws IOException {
    Map<String, Integer> before = sizes(compiled, "App");
    Map<String, Integer> after = sizes(linked, "App");
    assertThat(after.get("thrice") - after.get("twice"))
        .isEqualTo(before.get("thrice") - before.get("twice") + 11);
  }

  @Test
  public void onlyAnOverrideWithAPreconditionCanBeSkipped() throws IOException {
    assertThat(text("App$Strict")).contains(".r..take.", ".b..size.");
    assertThat(text("App$Box")).contains(".b..take.").doesNotContain("Served");
  }

  @Test
  public void aMethodCannotCatchItsOwnViolation() {
    assertThat(linked.call("exceeds", -1)).isEqualTo(true);
    violates("result", () -> linked.call("exceeds", 1));
  }

  @Test
  public void aFuturePassesThroughItsChecks() {
    assertThat(linked.call("later")).isEqualTo("done");
  }

  @Test
  public void theJvmStillSaysWhatWasNull() {
    for (int how : List.of(0, 1, 2, 3)) {
      assertThat(catchThrowable(() -> linked.call("fail", how)))
          .hasMessage(catchThrowable(() -> compiled.call("fail", how)).getMessage());
    }
  }

  @Test
  public void aTypeWithNothingToWeaveStillRefersToItsClauses() throws IOException {
    assertThat(text("App$Running")).contains("LApp$Running$$Contracts;");
  }

  @Test
  public void aClassForJavaEightKeepsItsVersionAndIsChecked() throws IOException {
    Project old = compiled.rewritten(LinkedCodeTest::forJavaEight).linkInDisguise();
    violates("n > 0", () -> old.call("take", 0));
    assertThat(new ClassReader(Files.readAllBytes(old.classFile("App$Box"))).readShort(6))
        .isEqualTo((short) Opcodes.V1_8);
  }

  private static byte[] forJavaEight(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    type.version = Opcodes.V1_8;
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
