package org.typedcontracts.runtime.v3;

import java.lang.module.ModuleDescriptor;

/** For the library's other jars, which use the core's internal packages. */
public final class Companions {
  private Companions() {}

  /**
   * Gives the class path the packages that the core's module exports to those jars by name. A jar
   * has no name there, and that is where a test runner puts each one that no module requires.
   */
  public static void admitFromClassPath() {
    Module core = Companions.class.getModule();
    if (core.isNamed()) {
      for (ModuleDescriptor.Exports exports : core.getDescriptor().exports()) {
        core.addExports(exports.source(), core.getClassLoader().getUnnamedModule());
      }
    }
  }
}
