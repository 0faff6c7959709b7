package org.typedcontracts.internal.neighbours;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a library is doing with objects, as far as the verbs in the names of its methods tell. */
enum Purpose {
  LOADING("deseriali[sz]e|unmarshal|readObject|bindObject|setPropert|inject|postLoad"),
  WRITING_OUT("seriali[sz]e|marshal|flush"),
  UNKNOWN("");

  private final Pattern verbs;

  Purpose(String verbs) {
    // A verb begins the name, or a later word of it in camel case.
    this.verbs = Pattern.compile("(^|(?=\\p{Lu}))(?i:" + verbs + ")");
  }

  /** That of the innermost frame that tells one. */
  static Purpose of(Stream<StackWalker.StackFrame> frames) {
    return frames
        .map(frame -> of(frame.getMethodName()))
        .filter(purpose -> purpose != UNKNOWN)
        .findFirst()
        .orElse(UNKNOWN);
  }

  private static Purpose of(String method) {
    return LOADING.verbs.matcher(method).find()
        ? LOADING
        : WRITING_OUT.verbs.matcher(method).find() ? WRITING_OUT : UNKNOWN;
  }
}
