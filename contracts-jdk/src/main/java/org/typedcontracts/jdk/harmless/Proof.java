package org.typedcontracts.jdk.harmless;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.jdk.harmless.Origin.Fixed;

/**
 * The proof that one query is harmless on one class. It follows each call whose body is known, and
 * collects the others. An {@link AnalyzerException} says that there is no proof.
 */
final class Proof {
  private static final int MAX_DEPTH = 10;
  private static final Origin SELF = new Origin.Operand(0);

  private final Class<?> receiver;
  private final Set<OpenCall> open = new LinkedHashSet<>();
  private final Map<Origin, Set<Origin>> elementsOfArrays = new HashMap<>();
  private final Set<Origin> hashedArrays = new HashSet<>();
  private int depth;

  private Proof(Class<?> receiver) {
    this.receiver = receiver;
  }

  /** The calls that must be harmless too; empty if the query is not proven harmless even then. */
  static Optional<List<OpenCall>> of(Class<?> receiver, Query query) {
    List<Origin> operands =
        IntStream.rangeClosed(0, Type.getArgumentCount(query.descriptor))
            .<Origin>mapToObj(Origin.Operand::new)
            .toList();
    Proof proof = new Proof(receiver);
    try {
      String host = receiver.isHidden() ? Text.hostOfLambda(receiver.getName()) : null;
      if (host != null) {
        proof.followLambda(load(host, receiver), query, operands);
      } else {
        proof.follow(resolve(receiver, query.name, query.descriptor), operands);
      }
      // Only now are the elements known for every branch of the code.
      for (Origin array : proof.hashedArrays) {
        for (Origin element : proof.elementsOfArrays.getOrDefault(array, Set.of())) {
          proof.leaveOpen(Query.HASH_CODE, List.of(element));
        }
      }
      return Optional.of(List.copyOf(proof.open));
    } catch (AnalyzerException | LinkageError unproven) {
      return Optional.empty();
    }
  }

  static AnalyzerException failure(String reason) {
    return new AnalyzerException(null, reason);
  }

  /** A class that some code names. */
  static Class<?> load(String internalName, Class<?> code) throws AnalyzerException {
    try {
      return Class.forName(internalName.replace('/', '.'), false, code.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw failure("a class is missing");
    }
  }

  /** Using a static member could run the initializer of its class earlier than the program does. */
  static void demandInitialized(Class<?> used, Class<?> code) throws AnalyzerException {
    // An object's code may name the constants of its own fields' types. The table that javac
    // writes for a switch names only the enum that the switch has in hand.
    if (Types.isJdks(used)
        || (!used.isInterface() && used.isAssignableFrom(code))
        || used.isSynthetic()
        || (used.isEnum()
            && Types.declaredInstanceFields(code).stream()
                .anyMatch(field -> field.getType() == used))) {
      return;
    }
    if (!ClassFiles.methods(used, (name, descriptor) -> name.equals("<clinit>")).isEmpty()) {
      throw failure("it may initialize a class");
    }
    if (used.getSuperclass() != null) {
      demandInitialized(used.getSuperclass(), code);
    }
  }

  /** The method that a call on a class reaches: a superclass's before any interface's. */
  private static Method resolve(Class<?> type, String name, String descriptor)
      throws AnalyzerException {
    List<Class<?>> owners = new ArrayList<>(Types.downTo(type));
    owners.add(0, Object.class);
    Collections.reverse(owners);
    owners.sort(Comparator.comparing(Class::isInterface));
    for (Class<?> owner : owners) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name) && Type.getMethodDescriptor(method).equals(descriptor)) {
          return method;
        }
      }
    }
    throw failure("a method is missing");
  }

  /** Judges a call in the code of a class, and returns the origin of its result. */
  Origin call(MethodInsnNode call, List<Origin> operands, Class<?> code) throws AnalyzerException {
    Class<?> owner = load(call.owner, code);
    Method named = resolve(owner, call.name, call.desc);
    if (call.getOpcode() == Opcodes.INVOKESTATIC) {
      demandInitialized(named.getDeclaringClass(), code);
      return follow(named, operands);
    }
    boolean hasOneBody =
        call.getOpcode() == Opcodes.INVOKESPECIAL
            || JdkMethods.isValue(owner)
            || Modifier.isFinal(owner.getModifiers())
            || (named.getModifiers() & (Modifier.FINAL | Modifier.PRIVATE)) != 0;
    if (hasOneBody) {
      return follow(named, operands);
    }
    if (operands.get(0).equals(SELF)) {
      return follow(resolve(receiver, call.name, call.desc), operands);
    }
    leaveOpen(Query.of(call.name, call.desc), operands);
    return resultOf(named);
  }

  /** Notes a call that can only be judged on the objects themselves. */
  void leaveOpen(Query query, List<Origin> operands) {
    open.add(new OpenCall(query, List.copyOf(operands)));
  }

  /** Notes what is put into an array that the code has made. */
  void store(Origin array, Origin element) {
    elementsOfArrays.computeIfAbsent(array, key -> new LinkedHashSet<>()).add(element);
  }

  private Origin follow(Method method, List<Origin> operands) throws AnalyzerException {
    if (JdkMethods.looksUpItsArgument(method)) {
      leaveOpen(Query.HASH_CODE, List.of(operands.get(1)));
      leaveOpen(Query.EQUALS, List.of(operands.get(1), Fixed.UNKNOWN));
    } else if (JdkMethods.hashesItsArguments(method)
        && operands.get(0) instanceof Origin.NewArray) {
      hashedArrays.add(operands.get(0));
    } else if (!JdkMethods.isHarmless(method)) {
      return followCode(method, operands);
    }
    return resultOf(method);
  }

  private static Origin resultOf(Method method) {
    return JdkMethods.isValue(method.getReturnType()) ? Fixed.VALUE : Fixed.UNKNOWN;
  }

  private Origin followCode(Method method, List<Origin> operands) throws AnalyzerException {
    String wanted = method.getName() + Type.getMethodDescriptor(method);
    List<MethodNode> code =
        ClassFiles.methods(method.getDeclaringClass(), (name, type) -> wanted.equals(name + type));
    int unreadable = Modifier.ABSTRACT | Modifier.NATIVE | Modifier.SYNCHRONIZED;
    if (code.isEmpty() || (method.getModifiers() & unreadable) != 0 || depth == MAX_DEPTH) {
      throw failure("its code is unknown, or may block");
    }
    depth++;
    Origin result = new CodeWalk(this, method.getDeclaringClass(), operands).through(code.get(0));
    depth--;
    return result;
  }

  /**
   * A lambda's class has no file, and does not say which lambda of its host it is. So all that it
   * could be must be harmless.
   */
  private void followLambda(Class<?> host, Query query, List<Origin> operands)
      throws AnalyzerException {
    List<Origin> passed = new ArrayList<>();
    for (Field captured : receiver.getDeclaredFields()) {
      passed.add(captured.trySetAccessible() ? new Origin.FieldOf(SELF, captured) : Fixed.UNKNOWN);
    }
    int captures = passed.size();
    passed.addAll(operands.subList(1, operands.size()));
    boolean found = false;
    for (MethodNode method : ClassFiles.methods(host, (name, descriptor) -> true)) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode lambda
            && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && lambda.name.equals(query.name)
            && Type.getArgumentCount(lambda.desc) == captures) {
          call(asInstruction((Handle) lambda.bsmArgs[1]), passed, host);
          found = true;
        }
      }
    }
    if (!found) {
      throw failure("the lambda is not in its host's class file");
    }
  }

  private static MethodInsnNode asInstruction(Handle body) throws AnalyzerException {
    int opcode =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKESPECIAL -> Opcodes.INVOKESPECIAL;
          case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEVIRTUAL;
          default -> throw failure("it makes an object");
        };
    return new MethodInsnNode(opcode, body.getOwner(), body.getName(), body.getDesc());
  }
}
