package org.typedcontracts.agent;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The few facts about a class file that decide whether to weave it (JVMS chapter 4). Every class
 * that the application loads comes through here, so nothing is decoded until it is asked for.
 */
final class ClassFile {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  private static final byte[] OUR_DESCRIPTORS =
      "Lorg/typedcontracts/".getBytes(StandardCharsets.US_ASCII);

  private final byte[] bytes;

  /** Where each constant's tag is; 0 for the unused slots. */
  private final int[] constants;

  private final int afterConstants;
  private final boolean namesOurTypes;

  ClassFile(byte[] bytes) {
    this.bytes = bytes;
    constants = new int[u2(8)];
    boolean ours = false;
    int at = 10;
    for (int i = 1; i < constants.length; i++) {
      constants[i] = at;
      int tag = bytes[at];
      if (tag == UTF8) {
        int length = u2(at + 1);
        ours |= length > OUR_DESCRIPTORS.length && isOurDescriptor(at + 3);
        at += 3 + length;
      } else {
        at += sizeOf(tag);
        i += tag == LONG || tag == DOUBLE ? 1 : 0;
      }
    }
    afterConstants = at;
    namesOurTypes = ours;
  }

  private boolean isOurDescriptor(int at) {
    int length = OUR_DESCRIPTORS.length;
    return bytes[at + 5] == OUR_DESCRIPTORS[5]
        && Arrays.equals(bytes, at, at + length, OUR_DESCRIPTORS, 0, length);
  }

  private static int sizeOf(int tag) {
    return switch (tag) {
      case CLASS, 8, 16, 19, 20 -> 3;
      case 15 -> 4;
      case 3, 4, 9, METHOD, INTERFACE_METHOD, 12, 17, 18 -> 5;
      case LONG, DOUBLE -> 9;
      default -> throw new IllegalArgumentException("Unknown constant pool tag " + tag);
    };
  }

  /** The internal name of this class. */
  String name() {
    return className(u2(afterConstants + 2));
  }

  /** The internal names of the superclass and the direct interfaces. */
  List<String> supertypes() {
    List<String> names = new ArrayList<>();
    if (u2(afterConstants + 4) != 0) {
      names.add(className(u2(afterConstants + 4)));
    }
    for (int i = 0; i < u2(afterConstants + 6); i++) {
      names.add(className(u2(afterConstants + 8 + 2 * i)));
    }
    return names;
  }

  /** The internal names of the types through which this class calls methods. */
  Set<String> calledTypes() {
    return called(true);
  }

  /** The names of the methods that this class calls. */
  Set<String> calledMethods() {
    return called(false);
  }

  /** A class and a name-and-type entry both begin with the index of their name. */
  private Set<String> called(boolean owners) {
    Set<String> names = new HashSet<>();
    for (int at : constants) {
      if (at != 0 && (bytes[at] == METHOD || bytes[at] == INTERFACE_METHOD)) {
        names.add(className(u2(at + (owners ? 1 : 3))));
      }
    }
    return names;
  }

  /** The descriptors of this library's annotations on the class, its fields and its methods. */
  Set<String> ourAnnotations() {
    if (!namesOurTypes) {
      return Set.of();
    }
    Set<String> found = new HashSet<>();
    int at = afterConstants + 8 + 2 * u2(afterConstants + 6);
    at = readMembers(at, found);
    at = readMembers(at, found);
    readAttributes(at, found);
    return found;
  }

  private int readMembers(int start, Set<String> found) {
    int at = start + 2;
    for (int i = u2(start); i > 0; i--) {
      at = readAttributes(at + 6, found);
    }
    return at;
  }

  private int readAttributes(int start, Set<String> found) {
    int at = start + 2;
    for (int i = u2(start); i > 0; i--) {
      if (text(u2(at)).equals("RuntimeVisibleAnnotations")) {
        int annotation = at + 8;
        for (int j = u2(at + 6); j > 0; j--) {
          String type = text(u2(annotation));
          if (type.startsWith("Lorg/typedcontracts/")) {
            found.add(type);
          }
          annotation = skipAnnotation(annotation);
        }
      }
      at += 6 + (u2(at + 2) << 16 | u2(at + 4));
    }
    return at;
  }

  private int skipAnnotation(int start) {
    int at = start + 4;
    for (int i = u2(start + 2); i > 0; i--) {
      at = skipValue(at + 2);
    }
    return at;
  }

  private int skipValue(int start) {
    return switch (bytes[start]) {
      case 'e' -> start + 5;
      case '@' -> skipAnnotation(start + 1);
      case '[' -> {
        int at = start + 3;
        for (int i = u2(start + 1); i > 0; i--) {
          at = skipValue(at);
        }
        yield at;
      }
      default -> start + 3;
    };
  }

  private String className(int index) {
    return text(u2(constants[index] + 1));
  }

  private String text(int index) {
    int at = constants[index] + 1;
    try {
      return DataInputStream.readUTF(
          new DataInputStream(new ByteArrayInputStream(bytes, at, 2 + u2(at))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int u2(int at) {
    return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
  }
}
