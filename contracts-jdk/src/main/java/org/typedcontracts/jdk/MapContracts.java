package org.typedcontracts.jdk;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;

/**
 * What {@link Map} promises. No clause calls {@code get}, which reorders a map that is kept in the
 * order of access.
 */
@ContractsFor(Map.class)
interface MapContracts<K, V> extends Map<K, V> {
  @Override
  @Ensures("result >= 0")
  int size();

  @Override
  @Ensures("result == (size() == 0)")
  boolean isEmpty();

  @Override
  @Ensures({"result ==> !isEmpty()", "!result ==> !Probes.shows(keySet(), key)"})
  boolean containsKey(Object key) throws ClassCastException, NullPointerException;

  @Override
  @Ensures("result != null ==> containsKey(key)")
  @Nullable V get(Object key) throws ClassCastException, NullPointerException;

  @Override
  @Ensures({
    "containsKey(key)",
    "result != null ==> old(containsKey(key))",
    "size() <= old(size()) + (old(containsKey(key)) ? 0 : 1)"
  })
  @Nullable V put(K key, V value)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"result != null ==> size() == old(size()) - 1", "Probes.mayLack(this, key)"})
  @Nullable V remove(Object key)
      throws UnsupportedOperationException, ClassCastException, NullPointerException;

  @Override
  @Ensures("isEmpty()")
  void clear() throws UnsupportedOperationException;
}
