package org.typedcontracts.linker;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Links one class. AspectJ has chosen the join points; each method that has some gets its unwoven
 * code back, with {@link MethodLinker}'s instructions at the same places. That also undoes what the
 * weaver does on its own account, such as copying one constructor into another.
 */
public final class Linker {
  private static final String WOVEN = "Lorg/typedcontracts/runtime/v1/Woven;";
  private static final String LINKS = "org/typedcontracts/linked/";
  private static final String EXACT = "L" + JoinPoints.ASPECTS + "ExactRedirects$Exact;";

  /**
   * What became of a class.
   *
   * @param bytes null if it stays as it is
   * @param left the methods, or the class, whose advice stays
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(byte @Nullable [] bytes, Map<String, Obstacle> left, Set<String> unusedClosures) {
    static final Result UNCHANGED = new Result(null, Map.of(), Set.of());
  }

  private Linker() {}

  /**
   * For a weaver that has just added our aspects, and no others, to a class's {@link Disguise}. The
   * result has the members of the unwoven class, unless that cannot be linked: then it is the woven
   * one. A class that has checks already gains only those of {@link OutsideCalls}.
   *
   * @throws LinkException if a method grows too large
   */
  public static byte[] link(byte[] unwoven, byte[] woven) {
    ClassNode advised = read(woven);
    ClassNode type = read(unwoven);
    boolean again = hasChecks(unwoven);
    Map<MethodNode, JoinPoints> points = new LinkedHashMap<>();
    for (MethodNode method : type.methods) {
      MethodNode twin = Objects.requireNonNull(find(advised, method));
      points.put(method, again ? JoinPoints.addedTo(method, twin) : JoinPoints.of(twin, advised));
      if (!MethodLinker.canLink(type, method, points.get(method))) {
        if (!Arrays.equals(Disguise.of(unwoven), unwoven)
            || new String(woven, StandardCharsets.ISO_8859_1).contains(OutsideCalls.NAME)) {
          throw new LinkException(
              type.name.replace('/', '.')
                  + "."
                  + method.name
                  + " cannot be linked, which it must be beside other aspects or for a @ContractsFor type. Compile it for Java 8 or newer, with fewer than 100 parameters.");
        }
        return woven;
      }
      method.visibleAnnotations =
          again
              ? method.visibleAnnotations
              : stamped(method.visibleAnnotations, twin.visibleAnnotations);
    }
    if (again && points.values().stream().allMatch(JoinPoints::isEmpty)) {
      return unwoven;
    }
    type.visibleAnnotations = stamped(type.visibleAnnotations, advised.visibleAnnotations);
    MethodLinker.link(type, points);
    type.methods.forEach(method -> dropNeedlessStamps(method, type));
    return write(type, unwoven);
  }

  /** Whether our aspects have done anything to a class, linked or not. */
  public static boolean hasChecks(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (Stream.of(WOVEN, JoinPoints.ASPECTS, LINKS).noneMatch(text::contains)) {
      return false;
    }
    // The names may be left over in the constant pool.
    ClassNode type = read(bytes);
    return isStamped(type.visibleAnnotations)
        || type.methods.stream()
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .anyMatch(
                instruction ->
                    (instruction instanceof MethodInsnNode call
                            && call.owner.startsWith(JoinPoints.ASPECTS))
                        || (instruction instanceof InvokeDynamicInsnNode site
                            && site.bsm.getOwner().startsWith(LINKS)));
  }

  private static boolean isStamped(@Nullable List<AnnotationNode> annotations) {
    return annotations != null && annotations.stream().anyMatch(each -> each.desc.equals(WOVEN));
  }

  private static @Nullable List<AnnotationNode> stamped(
      @Nullable List<AnnotationNode> own, @Nullable List<AnnotationNode> advised) {
    if (isStamped(own) || !isStamped(advised)) {
      return own;
    }
    List<AnnotationNode> all = new ArrayList<>(Objects.requireNonNullElse(own, List.of()));
    all.add(new AnnotationNode(WOVEN));
    return all;
  }

  /** For a class as ajc has left it. Methods that other aspects advise too stay as they are. */
  static Result link(byte[] woven) {
    ClassNode type = read(woven);
    if (type.methods.stream().allMatch(method -> JoinPoints.of(method, type).isEmpty())) {
      return Result.UNCHANGED;
    }
    WeaverState state = WeaverState.of(type);
    byte[] unwoven = state == null ? null : state.unwoven(woven);
    if (state == null || unwoven == null || WeaversWork.isFormatOne(type)) {
      Obstacle obstacle =
          WeaversWork.isFormatOne(type) ? Obstacle.FORMAT_1 : Obstacle.NOT_REWEAVABLE;
      return new Result(
          null, Map.of(Type.getObjectType(type.name).getClassName(), obstacle), Set.of());
    }
    WeaversWork work = new WeaversWork(read(unwoven), type);
    if (!work.undoAndLink()) {
      return new Result(null, work.left(), Set.of());
    }
    type.methods.forEach(method -> dropNeedlessStamps(method, type));
    // Attributes that ASM does not know may point into the constant pool.
    byte[] pool = work.isAllUndone() ? unwoven : woven;
    state.keep(unwoven, write(type, pool));
    type.attrs.set(type.attrs.indexOf(state), state.copy());
    return new Result(write(type, pool), work.left(), work.unusedClosures());
  }

  static @Nullable MethodNode find(ClassNode type, MethodNode like) {
    return type.methods.stream()
        .filter(method -> method.name.equals(like.name) && method.desc.equals(like.desc))
        .findFirst()
        .orElse(null);
  }

  /** The stamp on a class speaks for all its methods. */
  private static void dropNeedlessStamps(MethodNode method, ClassNode type) {
    if (method.visibleAnnotations != null && isStamped(type.visibleAnnotations)) {
      method.visibleAnnotations.removeIf(stamp -> stamp.desc.equals(WOVEN));
    }
    if (method.invisibleAnnotations != null) {
      method.invisibleAnnotations.removeIf(stamp -> stamp.desc.equals(EXACT));
    }
  }

  private static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes)
        .accept(type, new Attribute[] {new WeaverState(new byte[0])}, ClassReader.EXPAND_FRAMES);
    return type;
  }

  /** The frames are written by hand, since computing them would need the class path. */
  private static byte[] write(ClassNode type, byte[] withPoolOf) {
    ClassWriter writer = new ClassWriter(new ClassReader(withPoolOf), ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    try {
      return writer.toByteArray();
    } catch (MethodTooLargeException e) {
      throw new LinkException(
          Type.getObjectType(type.name).getClassName()
              + "."
              + e.getMethodName()
              + " would have "
              + e.getCodeSize()
              + " bytes of code with its checks, and the JVM allows 65535. Split that method.");
    }
  }
}
