package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds the instructions of its {@link Site}s to one unwoven method. Every call and the body stay
 * where they are, with their receivers on the stack as javac left them, and no branch is added.
 */
final class MethodLinker {
  /** The JVM allows a method 255 slots, and the runtime's handles add some. */
  private static final int MAX_SLOTS = 200;

  private final ClassNode type;
  private final MethodNode method;
  private final Handlers handlers = new Handlers();
  private final Locals initial;

  /** The user's variables at each advised call. */
  private final Map<MethodInsnNode, Locals> calls = new LinkedHashMap<>();

  private MethodLinker(ClassNode type, MethodNode method, Set<String> callees) {
    this.type = type;
    this.method = method;
    AnalyzerAdapter analyzer =
        new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    Map<Label, Object> labels = new HashMap<>();
    initial = Locals.of(analyzer, labels);
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LabelNode label) {
        labels.put(label.getLabel(), label);
      }
      // A super call is no join point, and code that has no frame is never reached.
      if (instruction instanceof MethodInsnNode call
          && call.getOpcode() != Opcodes.INVOKESPECIAL
          && analyzer.locals != null
          && callees.contains(JoinPoints.key(call))) {
        calls.put(call, Locals.of(analyzer, labels));
      }
      instruction.accept(analyzer);
    }
  }

  static boolean canLink(ClassNode type, MethodNode method, JoinPoints points) {
    Stream<String> descriptors =
        points.callees().stream().map(key -> key.substring(key.indexOf('(')));
    return points.isEmpty()
        || ((type.version & 0xFFFF) >= Opcodes.V1_7
            && Stream.concat(descriptors, Stream.of(method.desc))
                .allMatch(
                    descriptor -> Type.getArgumentsAndReturnSizes(descriptor) >> 2 <= MAX_SLOTS));
  }

  /** Changes methods of a class, among which are either all of its constructors or none. */
  static void link(ClassNode type, Map<MethodNode, JoinPoints> methods) {
    Set<String> delegates = Constructors.announceDelegation(type, methods);
    methods.forEach(
        (method, points) -> {
          if (!points.isEmpty()) {
            new MethodLinker(type, method, points.callees())
                .link(
                    points,
                    method.name.equals(Constructors.NAME) && delegates.contains(method.desc));
          }
        });
  }

  private void link(JoinPoints points, boolean isDelegate) {
    Map<MethodInsnNode, List<TryCatchBlockNode>> around = new HashMap<>();
    calls
        .keySet()
        .forEach(
            call ->
                around.put(
                    call,
                    method.tryCatchBlocks.stream().filter(entry -> covers(entry, call)).toList()));
    Body body = points.body() ? new Body(type, method, initial, handlers) : null;
    if (body != null) {
      body.link(points.beforeSuper(), isDelegate);
    }
    int free = body == null ? method.maxLocals : body.firstFreeSlot();
    calls.forEach(
        (call, locals) -> {
          List<TryCatchBlockNode> entries =
              new ArrayList<>(Objects.requireNonNull(around.get(call)));
          if (body != null && body.surrounds(call)) {
            entries.add(body.entry());
          }
          link(call, body == null ? locals : body.addTo(locals, call), entries, free);
        });
    if (body != null) {
      handlers.outer.add(body.entry());
    }
    handlers.installIn(method, initial);
  }

  private boolean covers(TryCatchBlockNode entry, AbstractInsnNode instruction) {
    InsnList code = method.instructions;
    return code.indexOf(entry.start) < code.indexOf(instruction)
        && code.indexOf(instruction) < code.indexOf(entry.end);
  }

  /** Calls do not overlap, so they all use the same variables from {@code free} on. */
  private void link(MethodInsnNode call, Locals locals, List<TryCatchBlockNode> around, int free) {
    Map<Integer, Type> variables = new TreeMap<>(Map.of(free, Site.TICKET, free + 1, Site.OBJECT));
    List<Integer> arguments = new ArrayList<>();
    InsnList before = new InsnList();
    int slot = free + 2;
    for (Type parameter : Type.getArgumentTypes(call.desc)) {
      before.insert(new VarInsnNode(parameter.getOpcode(Opcodes.ISTORE), slot));
      variables.put(slot, Site.erase(parameter));
      arguments.add(slot);
      slot += parameter.getSize();
    }
    Site site = new Site(Site.CALL, call.owner, call.name, call.desc, free + 1, arguments, free);
    Handlers.Range range = new Handlers.Range();
    before.add(new InsnNode(Opcodes.DUP));
    before.add(new VarInsnNode(Opcodes.ASTORE, site.self()));
    before.add(site.open());
    before.add(new VarInsnNode(Opcodes.ASTORE, site.ticket()));
    before.add(range.start());
    before.add(site.enter());
    before.add(site.loadArguments());
    method.instructions.insertBefore(call, before);
    InsnList after = site.exit();
    after.add(range.end());
    after.add(site.release());
    method.instructions.insert(call, after);
    handlers.inner.add(range.caughtBy(handlers.of(site, locals.with(variables), around)));
  }
}
