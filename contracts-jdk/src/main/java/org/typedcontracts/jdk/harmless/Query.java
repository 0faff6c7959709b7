package org.typedcontracts.jdk.harmless;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.ClassCache;

/** A virtual method that a clause would like to call. There is one instance for each. */
public final class Query {
  private static final Map<String, Query> ALL = new ConcurrentHashMap<>();

  /** How many objects may pass a call on. This also ends the proof for one that holds itself. */
  private static final int MAX_DEPTH = 6;

  /** {@link Object#hashCode}. */
  public static final Query HASH_CODE = of("hashCode", "()I");

  /** {@link Object#equals}. */
  public static final Query EQUALS = of("equals", "(Ljava/lang/Object;)Z");

  final String name;
  final String descriptor;

  /** By class of receivers: the calls on other objects that its proof rests on, if it has one. */
  private final ClassCache<Optional<List<OpenCall>>> proofs =
      new ClassCache<>() {
        @Override
        protected Optional<List<OpenCall>> compute(Class<?> receiver) {
          return Proof.of(receiver, Query.this);
        }
      };

  private Query(String name, String descriptor) {
    this.name = name;
    this.descriptor = descriptor;
  }

  /** The method with a name and a descriptor as in a class file. */
  public static Query of(String name, String descriptor) {
    return ALL.computeIfAbsent(name + descriptor, key -> new Query(name, descriptor));
  }

  /** Whether a call is harmless, on the first of these objects and with the others as arguments. */
  public boolean isHarmless(@Nullable Object... operands) {
    return isHarmless(operands, false, 0);
  }

  /**
   * The same for a call with no arguments, on objects that are not meant for several threads.
   * Otherwise two answers prove nothing, since anything may have happened between them.
   */
  public boolean isHarmlessAndSteady(Object receiver) {
    return isHarmless(new Object[] {receiver}, true, 0);
  }

  private boolean isHarmless(@Nullable Object[] operands, boolean steady, int depth) {
    Object receiver = operands[0];
    if (receiver == null) {
      return true; // The call is not made, or only throws.
    }
    List<OpenCall> open =
        receiver == Origin.Fixed.UNKNOWN
                || depth > MAX_DEPTH
                || (steady && Sharing.isLikely(receiver.getClass()))
            ? null
            : proofs.get(receiver.getClass()).orElse(null);
    for (int i = 0; open != null && i < open.size(); i++) {
      if (!open.get(i).query().isHarmless(open.get(i).operandsGiven(operands), steady, depth + 1)) {
        return false;
      }
    }
    return open != null;
  }
}
