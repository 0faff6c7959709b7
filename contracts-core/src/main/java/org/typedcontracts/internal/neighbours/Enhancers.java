package org.typedcontracts.internal.neighbours;

import java.lang.reflect.Executable;

/** The bytecode enhancers of Hibernate and EclipseLink. */
public final class Enhancers {
  private Enhancers() {}

  /** Whether a member is one of theirs, which stands for a read or a write of a field. */
  public static boolean haveAdded(Executable member) {
    return member.getName().startsWith("$$_hibernate_")
        || member.getName().startsWith("_persistence_");
  }
}
