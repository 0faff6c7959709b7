package org.typedcontracts.linker;

import java.util.List;

/** Why woven code stays as it is. It is still checked, by its advice. */
enum Obstacle {
  OTHER_ASPECTS("other aspects advise it too"),
  NOT_REWEAVABLE("the weaver kept no unwoven copy; drop -XnotReweavable and overWeaving"),
  FORMAT_1("it was woven by version 0.1.0; rebuild it from clean"),
  UNSUPPORTED("it was compiled for Java 6 or older, or has about 200 parameters");

  private final String reason;

  Obstacle(String reason) {
    this.reason = reason;
  }

  String describe(List<String> names) {
    return names.get(0)
        + (names.size() > 1 ? " (and " + (names.size() - 1) + " more)" : "")
        + " is checked but not linked, because "
        + reason
        + ".";
  }
}
