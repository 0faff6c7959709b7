package org.typedcontracts.internal.thread;

import java.lang.reflect.Executable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Types;

/**
 * A method or constructor as woven code and the JVM's stack name it, without reflection. A tool may
 * have moved the parameters' types to other packages since the code was woven, so packages only
 * decide between overloads that are otherwise alike.
 *
 * @param descriptor a method descriptor, of which the result is ignored
 */
public record MemberName(Class<?> owner, String name, String descriptor) {

  /** The name of a member. */
  public static MemberName of(Executable member) {
    return new MemberName(
        member.getDeclaringClass(), Types.nameOf(member), descriptorOf(member.getParameterTypes()));
  }

  /** The descriptor of a method with these parameters. */
  public static String descriptorOf(Class<?>[] parameters) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      descriptor.append(parameter.descriptorString());
    }
    return descriptor.append(')').toString();
  }

  /** The member that a call on the owner would reach; null if reflection does not show it. */
  public @Nullable Executable find() {
    List<? extends Executable> candidates =
        name.equals(Types.CONSTRUCTOR)
            ? Types.constructors(owner)
            : Types.membersNamed(owner, name);
    Executable best = null;
    int bestLikeness = -1;
    for (Executable candidate : candidates) {
      int likeness = likeness(descriptorOf(candidate.getParameterTypes()));
      if (likeness > bestLikeness) {
        best = candidate;
        bestLikeness = likeness;
      }
    }
    return best;
  }

  /** Whether a frame of the JVM's stack is running this member. */
  public boolean runsIn(StackWalker.StackFrame frame) {
    // The descriptor comes last, since asking for it may load classes.
    return frame.getDeclaringClass() == owner
        && frame.getMethodName().equals(name)
        && likeness(frame.getDescriptor()) >= 0;
  }

  /** Whether another name is that of the same member. */
  public boolean matches(@Nullable MemberName other) {
    return other != null
        && other.owner == owner
        && other.name.equals(name)
        && likeness(other.descriptor) >= 0;
  }

  /** The sum of {@link Types#likeness} over the parameters; negative if any differs. */
  private int likeness(String other) {
    int sum = 0;
    int theirs = 0;
    for (int ours = 0; descriptor.charAt(ours) != ')'; ours++, theirs++) {
      if (descriptor.charAt(ours) != other.charAt(theirs)) {
        return -1;
      }
      if (descriptor.charAt(ours) == 'L') {
        String ourType = descriptor.substring(ours + 1, descriptor.indexOf(';', ours));
        String theirType = other.substring(theirs + 1, other.indexOf(';', theirs));
        int likeness = Types.likeness(ourType, theirType);
        if (likeness < 0) {
          return -1;
        }
        sum += likeness;
        ours += ourType.length() + 1;
        theirs += theirType.length() + 1;
      }
    }
    return other.charAt(theirs) == ')' ? sum : -1;
  }
}
