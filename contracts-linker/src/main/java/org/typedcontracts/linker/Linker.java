package org.typedcontracts.linker;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Links classes, on one thread. AspectJ has chosen the join points; each method that has some gets
 * its unwoven code back, with {@link ClassLinker}'s instructions at the same places. That also
 * undoes what the weaver does on its own account, such as copying one constructor into another.
 */
public final class Linker {
  private static final String FORMATS = "org/typedcontracts/linked/";

  /** A class that has changed, and the weaver's helper classes that it no longer needs. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(byte[] bytes, Set<String> unusedClosures) {}

  private final ClassFiles classes;
  private final Notices notices = new Notices();

  /** The loader is asked for the class files of supertypes and clauses, and is not kept alive. */
  public Linker(ClassLoader classPath) {
    classes = new ClassFiles(classPath);
  }

  /** Says what the linker has left, and what it has made slow, since the last report. */
  public void report(Consumer<String> info, Consumer<String> warning) {
    notices.report(info, warning);
  }

  /**
   * For a weaver that has just added our aspects, and no others, to a class's {@link Disguise}. The
   * result has the members of the unwoven class, unless that is too old to be linked: then it is
   * the woven one. A class that has checks already gains only those of {@link OutsideCalls}.
   *
   * @return the first array if the class needs no change
   */
  public byte[] link(byte[] unwoven, byte[] woven) {
    Map<String, Notice> tooLong = new HashMap<>();
    while (true) {
      try {
        return link(unwoven, woven, tooLong);
      } catch (MethodTooLargeException e) {
        String method = e.getMethodName() + e.getDescriptor();
        Notice next = tooLong.containsKey(method) ? Notice.BODY_TOO_LONG : Notice.CALLS_TOO_LONG;
        if (tooLong.put(method, next) == next) {
          throw e;
        }
      }
    }
  }

  private byte[] link(byte[] unwoven, byte[] woven, Map<String, Notice> tooLong) {
    ClassNode advised = read(woven);
    ClassNode type = read(unwoven);
    if (isFrameworksGlue(type)) {
      return unwoven;
    }
    boolean again = hasChecks(unwoven);
    Set<String> callees = JoinPoints.advisedCalls(advised.methods, again);
    ClassLinker linker = new ClassLinker(type, classes, notices);
    Map<MethodNode, JoinPoints> points = new LinkedHashMap<>();
    for (MethodNode method : type.methods) {
      MethodNode twin = again ? null : find(advised, method);
      if (twin != null) {
        method.visibleAnnotations = Stamps.copy(method.visibleAnnotations, twin.visibleAnnotations);
      }
      JoinPoints wanted = JoinPoints.of(method, twin, callees);
      Notice limit = tooLong.get(method.name + method.desc);
      if (limit == Notice.BODY_TOO_LONG) {
        wanted = linker.leave(method, wanted, limit);
      } else if (limit != null && !wanted.callees().isEmpty()) {
        notices.add(limit, type, method.name);
        wanted = wanted.withoutCalls();
      }
      points.put(method, wanted);
    }
    boolean hasSites = !points.values().stream().allMatch(JoinPoints::isEmpty);
    if (hasSites && !ClassLinker.canLink(type)) {
      return adviceOnly(type, unwoven, woven);
    }
    boolean refers = !again && Stamps.referToClauses(type, classes);
    if (!hasSites && !refers && (again || !hasChecks(woven))) {
      return unwoven;
    }
    type.visibleAnnotations = Stamps.copy(type.visibleAnnotations, advised.visibleAnnotations);
    if (hasSites) {
      linker.link(points);
      linker.close();
    }
    Stamps.dropNeedless(type);
    byte[] linked = write(type, unwoven);
    HugeMethods.warn(unwoven, linked, notices);
    return linked;
  }

  /**
   * Whether a container has written a class as bytecode, as a proxy or to pass calls on. Checks in
   * there would take the container for the client.
   */
  private static boolean isFrameworksGlue(ClassNode type) {
    return (type.access & Opcodes.ACC_SYNTHETIC) != 0
        && type.methods.stream()
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .noneMatch(LineNumberNode.class::isInstance);
  }

  /** The weaver has had the real code of so old a class, and its advice can stay. */
  private byte[] adviceOnly(ClassNode type, byte[] unwoven, byte[] woven) {
    if (Disguise.of(unwoven) != unwoven || mentions(woven, OutsideCalls.NAME)) {
      throw new LinkException(
          type.name.replace('/', '.')
              + " cannot be linked, which it must be beside other aspects or for a @ContractsFor type. Compile it for Java 8 or newer.");
    }
    if (classes.find(JoinPoints.ASPECTS + "BodyChecks").isEmpty()) {
      throw new LinkException(
          type.name.replace('/', '.')
              + " is too old to be linked, so its checks need contracts-aspects. Add that dependency, or compile it for Java 8 or newer.");
    }
    notices.add(Notice.TOO_OLD, type, "");
    return woven;
  }

  /** For a class as ajc has left it. Methods that other aspects advise too stay as they are. */
  @Nullable Result link(byte[] woven) {
    ClassNode type = read(woven);
    boolean refers = Stamps.referToClauses(type, classes);
    if (type.methods.stream().anyMatch(method -> !JoinPoints.of(method, type).isEmpty())) {
      WeaverState state = WeaverState.of(type);
      byte[] unwoven = state == null ? null : state.unwoven(woven);
      if (WeaversWork.isFormatOne(type)) {
        notices.add(Notice.FORMAT_1, type, "");
        return null;
      } else if (state == null || unwoven == null) {
        notices.add(Notice.NOT_REWEAVABLE, type, "");
      } else if (!ClassLinker.canLink(type)) {
        notices.add(Notice.TOO_OLD, type, "");
      } else {
        WeaversWork work = new WeaversWork(read(unwoven), type, classes, notices);
        if (work.undoAndLink()) {
          Stamps.dropNeedless(type);
          // Attributes that ASM does not know may point into the constant pool.
          byte[] linked = write(type, work.isAllUndone() ? unwoven : woven, unwoven);
          HugeMethods.warn(unwoven, linked, notices);
          return new Result(linked, work.unusedClosures());
        }
      }
    }
    return refers ? new Result(write(type, woven), Set.of()) : null;
  }

  /** Whether our aspects have done anything to a class, linked in any format or not. */
  public static boolean hasChecks(byte[] bytes) {
    if (!mentions(bytes, Stamps.WOVEN, JoinPoints.ASPECTS, FORMATS)) {
      return false;
    }
    // The names may be left over in the constant pool.
    ClassNode type = read(bytes);
    return Stamps.has(type.visibleAnnotations, Stamps.WOVEN)
        || type.methods.stream()
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .anyMatch(
                instruction ->
                    (instruction instanceof MethodInsnNode call
                            && (call.owner.startsWith(JoinPoints.ASPECTS)
                                || call.owner.startsWith(FORMATS)))
                        || (instruction instanceof InvokeDynamicInsnNode site
                            && site.bsm.getOwner().startsWith(FORMATS)));
  }

  /** Whether a class has checks, or at least a reference to its clauses or to the core. */
  public static boolean hasChanged(byte[] bytes) {
    return mentions(bytes, Steps.FORMAT) || hasChecks(bytes) || ModuleInfo.hasChanged(bytes);
  }

  private static boolean mentions(byte[] bytes, String... names) {
    return Stream.of(names).anyMatch(new String(bytes, StandardCharsets.ISO_8859_1)::contains);
  }

  static @Nullable MethodNode find(ClassNode type, MethodNode like) {
    return type.methods.stream()
        .filter(method -> method.name.equals(like.name) && method.desc.equals(like.desc))
        .findFirst()
        .orElse(null);
  }

  private static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes)
        .accept(type, new Attribute[] {new WeaverState(new byte[0])}, ClassReader.EXPAND_FRAMES);
    return type;
  }

  /** Writes a class from which ajc can get the unwoven one back. */
  private static byte[] write(ClassNode type, byte[] withPoolOf, byte[] unwoven) {
    WeaverState state = Objects.requireNonNull(WeaverState.of(type));
    state.keep(unwoven, write(type, withPoolOf));
    type.attrs.set(type.attrs.indexOf(state), state.copy());
    return write(type, withPoolOf);
  }

  /** The frames are written by hand, since computing them would need every class they name. */
  private static byte[] write(ClassNode type, byte[] withPoolOf) {
    ClassWriter writer = new ClassWriter(new ClassReader(withPoolOf), ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }
}
