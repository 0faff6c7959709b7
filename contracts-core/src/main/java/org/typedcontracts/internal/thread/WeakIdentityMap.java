package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values for objects by their identity, which it does not keep alive. For one thread. */
final class WeakIdentityMap<V> {
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, @Nullable ReferenceQueue<Object> whenGone) {
      super(object, whenGone);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Key key && !refersTo(null) && key.refersTo(get()));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Map<Key, V> values = new HashMap<>();
  private final ReferenceQueue<Object> gone = new ReferenceQueue<>();

  void put(Object object, V value) {
    while (gone.poll() instanceof Key key) {
      values.remove(key);
    }
    values.put(new Key(object, gone), value);
  }

  @Nullable V get(Object object) {
    return values.get(new Key(object, null));
  }
}
