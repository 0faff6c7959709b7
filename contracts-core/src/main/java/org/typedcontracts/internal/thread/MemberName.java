package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;

/**
 * A method or constructor as the JVM's own stack names it.
 *
 * @param parameters the part of the descriptor up to the closing parenthesis
 */
public record MemberName(Class<?> owner, String name, String parameters) {
  /** A member of {@code owner} with a whole descriptor. */
  public static MemberName of(Class<?> owner, String name, String descriptor) {
    return new MemberName(owner, name, descriptor.substring(0, descriptor.indexOf(')') + 1));
  }

  /** A member of {@code owner} with these parameter types. */
  public static MemberName of(Class<?> owner, String name, Class<?>[] parameters) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      descriptor.append(parameter.descriptorString());
    }
    return new MemberName(owner, name, descriptor.append(')').toString());
  }

  /** The place of a member. */
  public static MemberName of(Executable member) {
    return of(
        member.getDeclaringClass(),
        member instanceof Method ? member.getName() : "<init>",
        member.getParameterTypes());
  }

  /** Whether a frame of the JVM's stack is running this member. */
  public boolean runsIn(StackWalker.StackFrame frame) {
    // The descriptor comes last, since asking for it may load classes.
    return frame.getDeclaringClass() == owner
        && frame.getMethodName().equals(name)
        && frame.getDescriptor().startsWith(parameters);
  }
}
