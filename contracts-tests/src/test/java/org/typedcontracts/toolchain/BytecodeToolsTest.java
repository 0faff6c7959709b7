package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.violates;

import java.nio.file.Path;
import java.util.Properties;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AdviceAdapter;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.support.Project;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** Tools that rewrite linked classes leave them valid and checked. */
public class BytecodeToolsTest {
  private static final String APP =
      """
      @Contracted @Invariant("watts < 100")
      public class App {
        int watts;
        App() { this(40); }
        @Requires("watts > 0") App(int watts) { set(watts); }
        App(App model, String name) { set(model.dimmed(name, 1)); }
        @Requires("watts > 0") void set(int watts) { this.watts = watts; }
        int dimmed(CharSequence reason, long steps) {
          reason = reason.toString();
          try {
            set(watts - (int) steps);
          } catch (IllegalStateException e) {
            set(1);
          }
          return watts;
        }
        static class Spot extends App {
          Spot(App model) { super(model.watts > 1 ? model.dimmed("spot", 1) : 1); set(watts); }
          @Requires("watts > 1") void set(int watts) { super.set(watts); }
        }
        public static int use(int watts) { return new Spot(new App(new App(watts), "copy")).watts + new App().watts; }
      }""";

  private Project linked;

  @BeforeClass
  public void link() {
    linked = Project.compile(APP).linkInDisguise();
  }

  private static void assertChecked(Project project) {
    assertThat(project.call("use", 10)).isEqualTo(48);
    violates("watts > 0", () -> project.call("use", 0));
    violates("watts < 100", () -> project.call("use", 100));
  }

  @Test
  public void proGuardCanComputeTheFramesAgain() throws Exception {
    Project shrunk = Project.empty();
    Path core = Project.locationOf(Contracted.class);
    String rules =
        """
        -injars '%s' -outjars '%s' -libraryjars '%s'
        -libraryjars <java.home>/jmods/java.base.jmod(classes/java/lang/**,java/lang/**)
        -keep class App** { *; } -keepattributes * -dontoptimize -dontnote -dontwarn -forceprocessing
        """
            .formatted(linked.classes(), shrunk.classes(), core);
    Configuration configuration = new Configuration();
    Properties properties = System.getProperties();
    try (ConfigurationParser parser = new ConfigurationParser(rules, "rules", null, properties)) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
    assertChecked(shrunk);
  }

  @Test
  public void exitAdviceCanLoadTheReceiverAndTheArguments() {
    assertChecked(linked.rewritten(BytecodeToolsTest::withExitAdvice));
  }

  /** What many agents and profilers add to each method. */
  private static byte[] withExitAdvice(byte[] bytes) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor advisor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
            return new AdviceAdapter(api, next, access, name, descriptor) {
              @Override
              protected void onMethodExit(int opcode) {
                if ((access & ACC_STATIC) == 0) {
                  loadThis();
                  loadArgArray();
                  String equals = "(Ljava/lang/Object;Ljava/lang/Object;)Z";
                  visitMethodInsn(INVOKESTATIC, "java/util/Objects", "deepEquals", equals, false);
                  pop();
                }
              }
            };
          }
        };
    new ClassReader(bytes).accept(advisor, ClassReader.EXPAND_FRAMES);
    return writer.toByteArray();
  }
}
