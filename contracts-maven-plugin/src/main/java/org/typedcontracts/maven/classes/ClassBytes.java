package org.typedcontracts.maven.classes;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What can be told from a class file without parsing it. */
public final class ClassBytes {
  /** The public types that are no annotations, which the JVM ignores if they are missing. */
  private static final Pattern API =
      Pattern.compile("org/typedcontracts/(Contracts|Blame|Policy|\\w+Violation)\\b");

  private ClassBytes() {}

  /** Whether a class file holds compiled clauses. */
  public static boolean isGenerated(Path file) {
    return file.getFileName().toString().contains("$$Contracts");
  }

  static boolean isContracted(byte[] bytes) {
    return text(bytes).contains("Lorg/typedcontracts/Contracted;");
  }

  public static boolean usesTheApi(byte[] bytes) {
    return API.matcher(text(bytes)).find();
  }

  /** The Java release that it was compiled for. */
  public static int release(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getShort(6) - 44;
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
