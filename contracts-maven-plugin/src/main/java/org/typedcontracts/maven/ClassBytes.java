package org.typedcontracts.maven;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** What can be told from a class file without parsing it. */
final class ClassBytes {
  /** The public types that are no annotations, which the JVM ignores if they are missing. */
  private static final Pattern API =
      Pattern.compile("org/typedcontracts/(Contracts|Blame|Policy|\\w+Violation)\\b");

  private ClassBytes() {}

  static boolean isContracted(byte[] bytes) {
    return text(bytes).contains("Lorg/typedcontracts/Contracted;");
  }

  static boolean usesTheApi(byte[] bytes) {
    return API.matcher(text(bytes)).find();
  }

  /** The Java release that it was compiled for. */
  static int release(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getShort(6) - 44;
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
