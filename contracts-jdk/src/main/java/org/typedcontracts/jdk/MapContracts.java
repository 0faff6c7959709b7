package org.typedcontracts.jdk;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.internal.view.ReadyMade;

/**
 * What {@link Map} promises. No clause calls {@code get}, which reorders a map that is kept in the
 * order of access.
 */
@ContractsFor(Map.class)
@ReadyMade(onlyIf = Countable.class)
interface MapContracts<K, V> extends Map<K, V> {
  @Override
  @Ensures("result >= 0")
  int size();

  @Override
  @Ensures("result == (size() == 0)")
  boolean isEmpty();

  @Override
  @Ensures({"result ==> size() != 0", "!result ==> !Probes.showsKey(this, key)"})
  boolean containsKey(Object key) throws ClassCastException, NullPointerException;

  @Override
  @Ensures("result != null ==> Probes.mayHaveKey(this, key)")
  @Nullable V get(Object key) throws ClassCastException, NullPointerException;

  @Override
  @Ensures({
    "Probes.mayHaveKey(this, key)",
    "result != null ==> old(Probes.mayHaveKey(this, key))",
    "size() <= old(size()) + (old(Probes.mayLackKey(this, key)) ? 1 : 0)"
  })
  @Nullable V put(K key, V value)
      throws UnsupportedOperationException,
          ClassCastException,
          NullPointerException,
          IllegalArgumentException;

  @Override
  @Ensures({"result != null ==> size() == old(size()) - 1", "Probes.mayLackKey(this, key)"})
  @Nullable V remove(Object key)
      throws UnsupportedOperationException, ClassCastException, NullPointerException;

  @Override
  @Ensures("size() == 0")
  void clear() throws UnsupportedOperationException;
}
