package org.typedcontracts.linker;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What ajc has done to one class, and how much of it is ours to take back. */
final class WeaversWork {
  private static final String JOIN_POINT_FIELD = "ajc$tjp_";
  private static final String JOIN_POINT_FACTORY = "ajc$preClinit";
  private static final String CLOSURE = "$AjcClosure";
  private static final String INITIALIZER = "<clinit>";
  private static final String UID = "serialVersionUID";
  private static final Set<String> OWN_ATTRIBUTES =
      Set.of(WeaverState.NAME, "org.aspectj.weaver.WeaverVersion");

  /** The types of AspectJ's and of ours that the code around our advice uses. */
  private static final Set<String> HELPERS =
      Set.of(
          "org/aspectj/runtime/internal/Conversions",
          "org/aspectj/runtime/reflect/Factory",
          "org/typedcontracts/runtime/v2/Served");

  private record Use(String owner, String name, String descriptor) {}

  private final ClassNode unwoven;
  private final ClassNode woven;

  private final ClassLinker linker;
  private final Notices notices;
  private final Set<String> unusedClosures = new TreeSet<>();
  private boolean allUndone;

  WeaversWork(ClassNode unwoven, ClassNode woven, ClassFiles classes, Notices notices) {
    this.unwoven = unwoven;
    this.woven = woven;
    this.notices = notices;
    linker = new ClassLinker(unwoven, classes, notices);
  }

  /** All advice of format 1 is behind an if(), and none of today's. */
  static boolean isFormatOne(ClassNode woven) {
    return uses(woven.methods)
        .anyMatch(
            use -> use.owner().startsWith(JoinPoints.ASPECTS) && use.name().startsWith("ajc$if$"));
  }

  /** Changes the woven class, and tells whether there was anything to change. */
  boolean undoAndLink() {
    boolean changed = undo();
    linker.close();
    return changed;
  }

  private boolean undo() {
    // Overloads go together, since their moved code has one name; so do constructors.
    Map<String, List<MethodNode>> byName =
        unwoven.methods.stream()
            .collect(
                Collectors.groupingBy(
                    method -> method.name, LinkedHashMap::new, Collectors.toList()));
    List<MethodNode> initializer =
        Objects.requireNonNullElse(byName.remove(INITIALIZER), List.of());
    boolean changed = false;
    for (List<MethodNode> overloads : byName.values()) {
      changed |= link(overloads, false);
    }
    // The initializer makes the join points, so it stays for as long as any are used.
    boolean needed =
        uses(woven.methods.stream().filter(method -> !makesJoinPoints(method)).toList())
            .anyMatch(use -> use.name().startsWith(JOIN_POINT_FIELD));
    if (needed
        || isAdvisedByOthers(
            initializer, woven.methods.stream().filter(WeaversWork::makesJoinPoints).toList())) {
      return changed;
    }
    changed |= !initializer.isEmpty() && link(initializer, true);
    woven.methods.removeIf(
        method -> makesJoinPoints(method) && Linker.find(unwoven, method) == null);
    boolean needsNoUid = needsNoUid();
    woven.fields.removeIf(
        field -> field.name.startsWith(JOIN_POINT_FIELD) || (needsNoUid && field.name.equals(UID)));
    allUndone =
        woven.methods.size() == unwoven.methods.size()
            && woven.attrs.stream().allMatch(attribute -> OWN_ATTRIBUTES.contains(attribute.type));
    return changed;
  }

  /**
   * Whether ajc has added a {@code serialVersionUID} that only the join points still call for.
   * Without it the class has its own again, which ajc does not always compute rightly.
   */
  private boolean needsNoUid() {
    Set<String> own = unwoven.fields.stream().map(field -> field.name).collect(Collectors.toSet());
    return woven.fields.stream()
            .map(field -> field.name)
            .filter(name -> !own.contains(name) && !name.startsWith(JOIN_POINT_FIELD))
            .toList()
            .equals(List.of(UID))
        && woven.interfaces.equals(unwoven.interfaces)
        && woven.methods.stream()
            .allMatch(method -> makesJoinPoints(method) || Linker.find(unwoven, method) != null);
  }

  /** Whether the class has no method or attribute left that the weaver made. */
  boolean isAllUndone() {
    return allUndone;
  }

  Set<String> unusedClosures() {
    return unusedClosures;
  }

  private boolean link(List<MethodNode> overloads, boolean evenIfNotAdvised) {
    Map<MethodNode, JoinPoints> points = new LinkedHashMap<>();
    Set<MethodNode> code = new LinkedHashSet<>();
    for (MethodNode method : overloads) {
      MethodNode twin = Objects.requireNonNull(Linker.find(woven, method));
      points.put(method, JoinPoints.of(twin, woven));
      code.addAll(JoinPoints.withMovedCode(twin, woven));
    }
    if (!evenIfNotAdvised && points.values().stream().allMatch(JoinPoints::isEmpty)) {
      return false;
    }
    if (isAdvisedByOthers(overloads, code)) {
      notices.add(Notice.OTHER_ASPECTS, woven, overloads.get(0).name);
      return false;
    }
    uses(code)
        .map(Use::owner)
        .filter(owner -> owner.contains(CLOSURE))
        .forEach(unusedClosures::add);
    for (MethodNode method : overloads) {
      MethodNode twin = Objects.requireNonNull(Linker.find(woven, method));
      // Other aspects may have declared annotations.
      method.visibleAnnotations = twin.visibleAnnotations;
      method.invisibleAnnotations = twin.invisibleAnnotations;
      woven.methods.set(woven.methods.indexOf(twin), method);
    }
    woven.methods.removeAll(code);
    linker.link(points);
    return true;
  }

  /** Whatever another aspect does to code, the code then uses a member that it did not before. */
  private boolean isAdvisedByOthers(Collection<MethodNode> before, Collection<MethodNode> after) {
    Set<Use> known = uses(before).collect(Collectors.toSet());
    return uses(after).anyMatch(use -> !known.contains(use) && !servesOurAdvice(use));
  }

  private boolean servesOurAdvice(Use use) {
    return JoinPoints.isOurs(use.owner())
        || HELPERS.contains(use.owner())
        || use.owner().startsWith(woven.name + CLOSURE)
        || (use.owner().equals(woven.name)
            && (use.name().startsWith(JOIN_POINT_FIELD)
                || use.name().startsWith(JOIN_POINT_FACTORY)
                || use.name().contains("_aroundBody")
                || (use.name().equals(UID) && needsNoUid())));
  }

  private static boolean makesJoinPoints(MethodNode method) {
    return method.name.equals(INITIALIZER) || method.name.startsWith(JOIN_POINT_FACTORY);
  }

  private static Stream<Use> uses(Collection<MethodNode> methods) {
    return methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .mapMulti(
            (instruction, uses) -> {
              if (instruction instanceof MethodInsnNode call) {
                uses.accept(new Use(call.owner, call.name, call.desc));
              } else if (instruction instanceof FieldInsnNode field) {
                uses.accept(new Use(field.owner, field.name, field.desc));
              }
            });
  }
}
