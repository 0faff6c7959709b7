package org.typedcontracts.linker;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Adds sites to the methods of one class. Every call and every body stays where it is, and neither
 * a member nor a branch is added.
 */
final class ClassLinker {
  private final ClassNode type;
  private final ClassFiles classes;
  private final Notices notices;
  private SiteTable table = new SiteTable();

  ClassLinker(ClassNode type, ClassFiles classes, Notices notices) {
    this.type = type;
    this.classes = classes;
    this.notices = notices;
  }

  /** Older class files have neither frames nor a way to load the table of sites. */
  static boolean canLink(ClassNode type) {
    return (type.version & 0xFFFF) >= Opcodes.V1_7;
  }

  /** Changes some methods, among which are either all of the constructors or none. */
  void link(Map<MethodNode, JoinPoints> methods) {
    Map<MethodNode, Flow> flows = new HashMap<>();
    Set<String> advised = new HashSet<>();
    methods.replaceAll(
        (method, wanted) -> {
          JoinPoints points = possible(method, wanted.withoutHelpersOf(type));
          boolean isConstructor = method.name.equals(Flow.CONSTRUCTOR);
          if (points.isEmpty() && !isConstructor) {
            return points;
          }
          Flow flow = new Flow(type, method, points.callsIn(method));
          flows.put(method, flow);
          if (isConstructor && points.body() && !hasOneBody(flow)) {
            return leave(method, points, Notice.ODD_CONSTRUCTOR);
          }
          if (isConstructor && points.body()) {
            advised.add(method.desc);
          }
          return points;
        });
    Set<String> delegates = new HashSet<>();
    flows.forEach((method, flow) -> announceDelegation(method, flow, advised, delegates));
    methods.forEach(
        (method, points) -> {
          Flow flow = flows.get(method);
          if (flow != null && !points.isEmpty()) {
            link(method, flow, points, delegates.contains(method.desc));
          }
        });
  }

  /** Completes the linked methods. */
  void close() {
    table.close();
  }

  /** Leaves a method as it is, and tells the run time so that its callers check it. */
  JoinPoints leave(MethodNode method, JoinPoints points, Notice reason) {
    notices.add(reason, type, method.name);
    if (points.body() && !method.name.equals(Flow.CONSTRUCTOR)) {
      Stamps.markUnwoven(method);
    }
    return JoinPoints.NONE;
  }

  private JoinPoints possible(MethodNode method, JoinPoints points) {
    if (!points.isEmpty() && KotlinInlining.copies(type, method)) {
      return leave(method, points, Notice.KOTLIN_INLINE);
    }
    if (!new SiteTable().hasRoomFor(points.callees(), method.name + method.desc)) {
      notices.add(Notice.CALLS_TOO_LONG, type, method.name);
      return points.withoutCalls();
    }
    return points;
  }

  /** Whether all calls of {@code super(...)} lead straight to the code after the last of them. */
  private static boolean hasOneBody(Flow flow) {
    return !flow.initializers.isEmpty()
        && flow.initializers.subList(0, flow.initializers.size() - 1).stream()
            .map(Flow::next)
            .allMatch(
                next ->
                    next instanceof JumpInsnNode jump
                        && jump.getOpcode() == Opcodes.GOTO
                        && !flow.prologue.contains(Flow.next(jump.label)));
  }

  private void announceDelegation(
      MethodNode method, Flow flow, Set<String> advised, Set<String> delegates) {
    for (MethodInsnNode call : flow.initializers) {
      if (call.owner.equals(type.name) && advised.contains(call.desc)) {
        AbstractInsnNode announce = Steps.invoke("delegate", Type.BOOLEAN_TYPE);
        method.instructions.insertBefore(call, Steps.code(announce, new InsnNode(Opcodes.POP)));
        delegates.add(call.desc);
      }
    }
  }

  private void link(MethodNode method, Flow flow, JoinPoints points, boolean isDelegate) {
    if (!table.hasRoomFor(points.callees(), method.name + method.desc)) {
      table.close();
      table = new SiteTable();
    }
    Handlers handlers = new Handlers();
    Preamble preamble = new Preamble(method, flow, table, points.body());
    BodyLinker body = points.body() ? new BodyLinker(method, flow, preamble, handlers) : null;
    if (body != null && method.name.equals(Flow.CONSTRUCTOR)) {
      body.linkConstructor(points.beforeSuper(), isDelegate);
    } else if (body != null) {
      body.linkMethod(Redirects.canSkip(type, method, classes));
    }
    CallLinker calls = new CallLinker(method, flow, preamble, handlers);
    flow.calls.forEach(
        (call, locals) -> calls.link(call, locals, body == null ? null : body.ending));
    handlers.installIn(method, flow, preamble, points.beforeSuper());
  }
}
