package org.typedcontracts.linker;

/** What the linker has to tell the user about a class or a method, whose name comes first. */
enum Notice {
  OTHER_ASPECTS(false, "is checked but not linked, because other aspects advise it too."),
  NOT_REWEAVABLE(
      false,
      "is checked but not linked, because the weaver kept no unwoven copy; drop -XnotReweavable and overWeaving."),
  FORMAT_1(
      false,
      "is checked but not linked, because it was woven by version 0.1.0; rebuild it from clean."),
  TOO_OLD(false, "is checked but not linked, because it was compiled for Java 6 or older."),
  KOTLIN_INLINE(
      false,
      "is left as it is, because Kotlin copies inline code into its callers. The calls in it are checked in those copies, and its own contract only when woven Java code calls it."),
  ODD_CONSTRUCTOR(
      true,
      "is not checked, because the linker cannot tell where its body begins. The object's next call checks the invariant."),
  CALLS_TOO_LONG(
      true,
      "would pass the JVM's limit of 64 KB with checks at its calls, so they get none: a woven callee checks its own contract, and no other callee is checked. Split the method."),
  BODY_TOO_LONG(
      true,
      "would pass the JVM's limit of 64 KB with any check, so only woven callers check it. Split the method."),
  NOT_COMPILED(
      true,
      "has more than 8,000 bytes of code with its checks, so HotSpot will not compile it, even while checking is off. If it is hot, split it or run with -XX:-DontCompileHugeMethods.");

  /** Whether checks or much speed are lost. */
  final boolean isWarning;

  final String text;

  Notice(boolean isWarning, String text) {
    this.isWarning = isWarning;
    this.text = text;
  }
}
