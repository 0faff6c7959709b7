package org.typedcontracts.internal.thread;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Objects by their identity, which it does not keep alive. For one thread. */
final class WeakIdentitySet {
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

  private final Set<Key> keys = new HashSet<>();
  private final ReferenceQueue<Object> gone = new ReferenceQueue<>();

  void add(Object object) {
    while (gone.poll() instanceof Key key) {
      keys.remove(key);
    }
    keys.add(new Key(object, gone));
  }

  boolean contains(Object object) {
    return keys.contains(new Key(object, null));
  }
}
