package org.typedcontracts.jdk.harmless;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call whose body depends on the class of an object, such as that on a wrapper's delegate. It is
 * judged each time, on the objects that are there.
 *
 * @param operands the receiver, and then the arguments
 */
record OpenCall(Query query, List<Origin> operands) {
  /** The objects of this call, given those of the call that makes it. */
  @Nullable Object[] operandsGiven(@Nullable Object[] outer) {
    @Nullable Object[] objects = new Object[operands.size()];
    for (int i = 0; i < objects.length; i++) {
      objects[i] = operands.get(i).objectGiven(outer);
    }
    return objects;
  }
}
