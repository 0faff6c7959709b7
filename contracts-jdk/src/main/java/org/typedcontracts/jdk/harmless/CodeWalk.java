package org.typedcontracts.jdk.harmless;

import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.Value;
import org.typedcontracts.Contracted;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.jdk.harmless.Origin.Fixed;

/** Goes through the instructions of one method for a {@link Proof}, and fails at a harmful one. */
final class CodeWalk extends Interpreter<CodeWalk.Slot> {
  /** Linked code calls this library, which does nothing while a clause runs. */
  private static final String LINKED =
      Contracted.class.getPackageName().replace('.', '/') + "/linked/";

  /** It knows how large the result of each instruction is, without a look at the operands. */
  private static final BasicInterpreter SIZES = new BasicInterpreter();

  /** A local variable, or a value on the operand stack. */
  record Slot(int getSize, Origin origin) implements Value {}

  private final Proof proof;
  private final Class<?> code;
  private final Iterator<Origin> operands;
  private final Set<Origin> results = new HashSet<>();

  /** For a method of the class {@code code}, with its receiver and arguments. */
  CodeWalk(Proof proof, Class<?> code, List<Origin> operands) {
    super(Opcodes.ASM9);
    this.proof = proof;
    this.code = code;
    this.operands = operands.iterator();
  }

  /** Returns the origin of the method's result. */
  Origin through(MethodNode method) throws AnalyzerException {
    for (AbstractInsnNode each : method.instructions) {
      if (each instanceof JumpInsnNode jump
          && method.instructions.indexOf(jump.label) < method.instructions.indexOf(jump)) {
        throw Proof.failure("it has a loop");
      }
    }
    new Analyzer<>(this).analyze(Type.getInternalName(code), method);
    return results.size() == 1 ? results.iterator().next() : Fixed.UNKNOWN;
  }

  /** The result of an instruction, of which no more is known than its kind; null if it has none. */
  private static @Nullable Slot plain(@Nullable BasicValue kind) {
    return kind == null
        ? null
        : new Slot(kind.getSize(), kind.isReference() ? Fixed.UNKNOWN : Fixed.VALUE);
  }

  @Override
  public @Nullable Slot newValue(@Nullable Type type) {
    return plain(SIZES.newValue(type));
  }

  @Override
  public Slot newParameterValue(boolean isInstanceMethod, int local, Type type) {
    return new Slot(type.getSize(), operands.next());
  }

  @Override
  public @Nullable Slot newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    if (instruction instanceof FieldInsnNode field) {
      return read(field, Fixed.VALUE);
    }
    if (instruction instanceof TypeInsnNode made) {
      Class<?> type = Proof.load(made.desc, code);
      if (type != StringBuilder.class
          && !(Types.isJdks(type) && Throwable.class.isAssignableFrom(type))) {
        throw Proof.failure("it makes an object");
      }
      return new Slot(1, Fixed.NEW);
    }
    boolean isValue =
        instruction.getOpcode() == Opcodes.ACONST_NULL
            || (instruction instanceof LdcInsnNode constant && constant.cst instanceof String);
    return isValue ? new Slot(1, Fixed.VALUE) : plain(SIZES.newOperation(instruction));
  }

  @Override
  public Slot copyOperation(AbstractInsnNode instruction, Slot value) {
    return value;
  }

  @Override
  public @Nullable Slot unaryOperation(AbstractInsnNode instruction, Slot value)
      throws AnalyzerException {
    return switch (instruction.getOpcode()) {
      case Opcodes.PUTSTATIC, Opcodes.MONITORENTER ->
          throw Proof.failure("it writes, or may block");
      case Opcodes.GETFIELD -> read((FieldInsnNode) instruction, value.origin());
      case Opcodes.CHECKCAST -> value;
      case Opcodes.ANEWARRAY -> new Slot(1, new Origin.NewArray(instruction));
      default -> plain(SIZES.unaryOperation(instruction, null));
    };
  }

  private Slot read(FieldInsnNode access, Origin holder) throws AnalyzerException {
    Field field =
        Types.downTo(Proof.load(access.owner, code)).stream()
            .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
            .filter(each -> each.getName().equals(access.name))
            .reduce((above, below) -> below)
            .orElseThrow(() -> Proof.failure("a field is missing"));
    if (Modifier.isVolatile(field.getModifiers()) || field.getDeclaringClass() == Reference.class) {
      throw Proof.failure("another thread, or the garbage collector, may change what it reads");
    }
    if (Modifier.isStatic(field.getModifiers())) {
      Proof.demandInitialized(field.getDeclaringClass(), code);
    }
    return new Slot(
        Type.getType(access.desc).getSize(),
        JdkMethods.isValue(field.getType())
            ? Fixed.VALUE
            : field.trySetAccessible() ? new Origin.FieldOf(holder, field) : Fixed.UNKNOWN);
  }

  @Override
  public @Nullable Slot binaryOperation(AbstractInsnNode instruction, Slot one, Slot other)
      throws AnalyzerException {
    if (instruction instanceof FieldInsnNode write && !write.owner.startsWith(LINKED)) {
      throw Proof.failure("it writes a field");
    }
    return plain(SIZES.binaryOperation(instruction, null, null));
  }

  @Override
  public @Nullable Slot ternaryOperation(
      AbstractInsnNode store, Slot array, Slot index, Slot element) throws AnalyzerException {
    if (!(array.origin() instanceof Origin.NewArray)) {
      throw Proof.failure("it writes into an array");
    }
    proof.store(array.origin(), element.origin());
    return null;
  }

  @Override
  public @Nullable Slot naryOperation(AbstractInsnNode instruction, List<? extends Slot> values)
      throws AnalyzerException {
    List<Origin> given = values.stream().map(Slot::origin).toList();
    Origin origin =
        instruction instanceof MethodInsnNode call
            ? call(call, given)
            : instruction instanceof InvokeDynamicInsnNode call ? call(call, given) : Fixed.UNKNOWN;
    BasicValue kind = SIZES.naryOperation(instruction, null);
    return kind != null && kind.isReference() ? new Slot(1, origin) : plain(kind);
  }

  private Origin call(MethodInsnNode call, List<Origin> given) throws AnalyzerException {
    if (call.owner.startsWith(LINKED)) {
      return Fixed.UNKNOWN;
    }
    if (call.getOpcode() != Opcodes.INVOKESTATIC && given.get(0) == Fixed.NEW) {
      // Only these two are sure to touch nothing but the new object.
      if (!call.name.equals("<init>") && !call.owner.equals("java/lang/StringBuilder")) {
        throw Proof.failure("it uses an exception for more than throwing it");
      }
      demandValues(given.subList(1, given.size()));
      return call.name.equals("toString") ? Fixed.VALUE : Fixed.NEW;
    }
    return proof.call(call, given, code);
  }

  private Origin call(InvokeDynamicInsnNode call, List<Origin> given) throws AnalyzerException {
    String factory = call.bsm.getOwner();
    if (factory.equals("java/lang/invoke/StringConcatFactory")) {
      demandValues(given);
      return Fixed.VALUE;
    }
    if (factory.equals("java/lang/runtime/ObjectMethods") && !call.name.equals("toString")) {
      // A record's own equals or hashCode calls the same method on each component.
      for (Object argument : call.bsmArgs) {
        if (argument instanceof Handle component) {
          FieldInsnNode access =
              new FieldInsnNode(
                  Opcodes.GETFIELD, component.getOwner(), component.getName(), component.getDesc());
          List<Origin> parts = new ArrayList<>();
          for (Origin record : given) {
            parts.add(read(access, record).origin());
          }
          proof.leaveOpen(given.size() == 1 ? Query.HASH_CODE : Query.EQUALS, parts);
        }
      }
    } else if (!factory.startsWith(LINKED)) {
      throw Proof.failure("it links a call of its own");
    }
    return Fixed.UNKNOWN;
  }

  /** Any other object's {@code toString} would be called. */
  private static void demandValues(List<Origin> given) throws AnalyzerException {
    if (!given.stream().allMatch(origin -> origin == Fixed.VALUE)) {
      throw Proof.failure("it turns an object into text");
    }
  }

  @Override
  public void returnOperation(AbstractInsnNode instruction, Slot value, Slot expected) {
    results.add(value.origin());
  }

  @Override
  public Slot merge(Slot one, Slot other) {
    return one.equals(other)
        ? one
        : new Slot(Math.min(one.getSize(), other.getSize()), Fixed.UNKNOWN);
  }
}
