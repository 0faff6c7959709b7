package org.typedcontracts.linker;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.tree.ClassNode;

/**
 * The attribute in which AspectJ keeps the unwoven class, to weave it again in a later build. The
 * attribute ends with that class, less the start that it shares with the file around it: a length,
 * the count of the constant pool, the length of the shared run, and the rest.
 */
final class WeaverState extends Attribute {
  static final String NAME = "org.aspectj.weaver.WeaverState";

  private static final int FORM = 0x70;
  private static final int KEEPS_A_DIFFERENCE = 0x50;
  private static final int POOL_COUNT = 8;
  private static final int POOL = 10;
  private static final int PREAMBLE = 10;

  private byte[] content;

  WeaverState(byte[] content) {
    super(NAME);
    this.content = content;
  }

  static @Nullable WeaverState of(ClassNode type) {
    return type.attrs == null
        ? null
        : (WeaverState)
            type.attrs.stream().filter(WeaverState.class::isInstance).findFirst().orElse(null);
  }

  /** The unwoven class, given the file that has this attribute; null if it was not kept. */
  byte @Nullable [] unwoven(byte[] file) {
    int tail = tail();
    if (tail < 0) {
      return null;
    }
    int shared = ByteBuffer.wrap(content).getInt(tail + 6);
    int rest = content.length - tail - PREAMBLE;
    return ByteBuffer.allocate(POOL + shared + rest)
        .put(file, 0, POOL_COUNT)
        .put(content, tail + 4, 2)
        .put(file, POOL, shared)
        .put(content, tail + PREAMBLE, rest)
        .array();
  }

  /** Keeps the unwoven class for a file that begins as this one does. */
  void keep(byte[] unwoven, byte[] file) {
    int end = Math.min(new ClassReader(unwoven).header, new ClassReader(file).header);
    int mismatch = Arrays.mismatch(unwoven, POOL, end, file, POOL, end);
    int shared = mismatch < 0 ? end - POOL : mismatch;
    int rest = unwoven.length - POOL - shared;
    int tail = tail();
    content =
        ByteBuffer.allocate(tail + PREAMBLE + rest)
            .put(content, 0, tail)
            .putInt(6 + rest)
            .put(unwoven, POOL_COUNT, 2)
            .putInt(shared)
            .put(unwoven, POOL + shared, rest)
            .array();
  }

  /** What comes before the tail has no length of its own, so the tail is found by its length. */
  private int tail() {
    if (content.length == 0 || (content[0] & FORM) != KEEPS_A_DIFFERENCE) {
      return -1;
    }
    ByteBuffer bytes = ByteBuffer.wrap(content);
    return IntStream.range(6, content.length - PREAMBLE)
        .filter(at -> bytes.getInt(at) == content.length - at - 4)
        .findFirst()
        .orElse(-1);
  }

  @Override
  protected Attribute read(
      ClassReader reader, int offset, int length, char[] buffer, int codeOffset, Label[] labels) {
    return new WeaverState(reader.readBytes(offset, length));
  }

  @Override
  protected ByteVector write(
      ClassWriter writer, byte[] code, int length, int maxStack, int maxLocals) {
    return new ByteVector().putByteArray(content, 0, content.length);
  }

  /** ASM remembers what an attribute object has once written. */
  WeaverState copy() {
    return new WeaverState(content);
  }
}
