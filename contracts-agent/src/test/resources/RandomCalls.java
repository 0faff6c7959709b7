import com.google.common.collect.Collections2;
import com.google.common.collect.ForwardingList;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Makes seeded random calls on objects that notice every call, and prints all that comes of them.
 * One call more or less changes the output.
 */
public final class RandomCalls {
  private static final int RUNS = 25;
  private static final int CALLS = 30;

  /** Stands for the world outside: a database, a clock, or a lock that someone waits for. */
  private static int effects;

  private RandomCalls() {}

  static class Lazy extends ArrayList<Object> {
    private boolean loaded;

    private void load() {
      if (!loaded) {
        addAll(List.of(effects++, "b"));
        loaded = true;
      }
    }

    @Override
    public int size() {
      load();
      return super.size();
    }

    @Override
    public boolean add(Object element) {
      return super.add(element);
    }

    @Override
    public Object get(int index) {
      load();
      return super.get(index);
    }
  }

  /** It is harmless in itself, so all depends on what it holds. */
  static class Wrapper extends ForwardingList<Object> {
    List<Object> inner;

    Wrapper(List<Object> inner) {
      this.inner = inner;
    }

    @Override
    protected List<Object> delegate() {
      return inner;
    }
  }

  /** It is harmless on entry, and no longer on exit. */
  static class Evicting extends Wrapper {
    Evicting() {
      super(new ArrayList<>());
    }

    @Override
    public boolean add(Object element) {
      inner = inner instanceof Lazy ? new ArrayList<>() : new Lazy();
      return true;
    }
  }

  /** It breaks a promise, so that a message is written about an object that notices that too. */
  static class Swapping extends Wrapper {
    Swapping() {
      super(new ArrayList<>());
    }

    @Override
    public boolean add(Object element) {
      return inner.add(new Touchy(0));
    }
  }

  static class MoveToFront extends Wrapper {
    MoveToFront() {
      super(new ArrayList<>());
    }

    @Override
    public boolean contains(Object element) {
      return inner.remove(element) && inner.addAll(0, Collections.singleton(element));
    }

    @Override
    public Object get(int index) {
      Collections.rotate(inner.subList(0, index + 1), 1);
      return inner.get(0);
    }
  }

  static class Indexed extends AbstractList<Object> {
    private final List<Object> items = new ArrayList<>();
    private final Set<Object> index = new HashSet<>();

    @Override
    public boolean add(Object element) {
      index.add(element);
      return items.add(element);
    }

    @Override
    public boolean contains(Object element) {
      return index.contains(element);
    }

    @Override
    public Object get(int at) {
      return items.get(at);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  /** Its size is that of a class which loads when it is first used. */
  static class Deferred extends Indexed {
    static final class Holder {
      static final List<Integer> ROWS = List.of(effects++);
    }

    @Override
    public int size() {
      return Holder.ROWS.size();
    }

    @Override
    public boolean add(Object element) {
      return effects++ >= 0;
    }
  }

  /** A look at its head waits for the producer. */
  static class Blocking extends AbstractQueue<Object> {
    private final Queue<Object> ready = new ArrayDeque<>();

    @Override
    public Object peek() {
      if (ready.isEmpty()) {
        ready.add(effects++);
      }
      return ready.peek();
    }

    @Override
    public Object poll() {
      return ready.poll();
    }

    @Override
    public boolean offer(Object element) {
      return ready.offer(element);
    }

    @Override
    public Iterator<Object> iterator() {
      return ready.iterator();
    }

    @Override
    public int size() {
      return ready.size();
    }
  }

  static class Stack extends ArrayDeque<Object> {
    @Override
    public void addFirst(Object element) {
      super.addFirst(element);
    }

    @Override
    public Object pollFirst() {
      return super.pollFirst();
    }
  }

  static class Recent extends LinkedHashMap<Object, Object> {
    Recent() {
      super(4, 1, true);
    }

    @Override
    public boolean containsKey(Object key) {
      return super.get(key) != null;
    }

    @Override
    public Object put(Object key, Object value) {
      return super.put(key, value);
    }

    @Override
    public boolean equals(Object other) {
      return super.equals(other);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }

  static class Expiring extends AbstractMap<Object, Object> {
    private final Map<Object, Object> inner = new LinkedHashMap<>();

    @Override
    public Object put(Object key, Object value) {
      return inner.put(key, value);
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
      if (effects++ % 5 == 0) {
        inner.clear();
      }
      return inner.entrySet();
    }
  }

  static class Plain extends HashMap<Object, Object> {
    @Override
    public Object put(Object key, Object value) {
      return super.put(key, value);
    }

    @Override
    public Object remove(Object key) {
      return super.remove(key);
    }
  }

  static class Cursor implements Iterator<Object> {
    private int row;

    @Override
    public boolean hasNext() {
      return ++row <= 20;
    }

    @Override
    public Object next() {
      return row;
    }
  }

  /** An element that notices all that a collection, a law or a message can ask of it. */
  static class Touchy implements Comparable<Object> {
    private final int id;

    Touchy(int id) {
      this.id = id;
    }

    @Override
    public boolean equals(Object other) {
      effects++;
      return other instanceof Touchy touchy && touchy.id == id;
    }

    @Override
    public int hashCode() {
      effects++;
      return Objects.hash(id);
    }

    @Override
    public int compareTo(Object other) {
      return effects++ % 3 - 1;
    }

    @Override
    public String toString() {
      return "touchy " + effects++;
    }
  }

  /** It is harmless in itself, and passes each question on. */
  record Box(Object content) {}

  private static List<Supplier<Object>> subjects() {
    AtomicInteger coin = new AtomicInteger();
    return List.of(
        Deferred::new,
        Lazy::new,
        () -> new Wrapper(new Lazy()),
        () -> new Wrapper(Collections.unmodifiableList(new Lazy())),
        () -> new Wrapper(new ArrayList<>()),
        Evicting::new,
        Swapping::new,
        MoveToFront::new,
        Indexed::new,
        Blocking::new,
        Stack::new,
        Recent::new,
        Expiring::new,
        Plain::new,
        Cursor::new,
        () -> Iterators.peekingIterator(new Cursor()),
        () -> new Lazy().listIterator(),
        () -> Lists.transform(new ArrayList<>(List.of(1, 2, 3)), each -> each + effects++),
        () -> Collections2.filter(new ArrayList<>(), each -> effects++ % 7 != 0),
        () ->
            new TreeSet<Object>((one, other) -> effects++ % 3 - 1) {
              @Override
              public boolean add(Object element) {
                return super.add(element);
              }
            },
        () -> (Comparator<Object>) (one, other) -> coin.incrementAndGet() % 3 - 1,
        () -> new Touchy(1),
        () -> new Box(new Touchy(1)));
  }

  public static void main(String[] arguments) {
    Random random = new Random(Long.parseLong(arguments[0]));
    for (Supplier<Object> maker : subjects()) {
      for (int run = 0; run < RUNS; run++) {
        Object subject = maker.get();
        StringBuilder line =
            new StringBuilder(subject.getClass().getName().replaceAll("\\$Lambda.*", ""));
        for (int call = 0; call < CALLS; call++) {
          line.append(' ').append(outcome(subject, random)).append('/').append(effects);
        }
        System.out.println(line);
      }
    }
  }

  private static Object outcome(Object subject, Random random) {
    List<Object> values =
        List.of("a", "b", 1, new Touchy(1), new Touchy(2), new Box(new Touchy(1)), Map.of());
    Object value = values.get(random.nextInt(values.size()));
    List<Supplier<Object>> calls = callsOn(subject, value, random.nextInt(3));
    try {
      Object result = calls.get(random.nextInt(calls.size())).get();
      return result instanceof Number || result instanceof Boolean || result instanceof String
          ? result
          : result != null;
    } catch (RuntimeException e) {
      return e.getClass().getSimpleName();
    }
  }

  @SuppressWarnings("unchecked") // Each subject takes any object.
  private static List<Supplier<Object>> callsOn(Object subject, Object value, int index) {
    List<Supplier<Object>> calls = new ArrayList<>();
    calls.add(() -> subject.equals(value));
    if (subject instanceof Collection) {
      Collection<Object> all = (Collection<Object>) subject;
      calls.addAll(
          List.of(
              () -> all.add(value),
              () -> all.add(value),
              () -> all.remove(value),
              () -> all.contains(value),
              () -> all.size(),
              () -> all.isEmpty(),
              () -> all.toArray().length,
              () -> all.addAll(List.of(value)),
              () -> all.retainAll(List.of(value, "a"))));
    }
    if (subject instanceof List) {
      List<Object> list = (List<Object>) subject;
      calls.addAll(
          List.of(
              () -> list.add(value),
              () -> list.get(index),
              () -> list.set(index, value),
              () -> list.remove(index),
              () -> list.indexOf(value)));
    }
    if (subject instanceof Indexed indexed) {
      calls.add(() -> new Indexed().add(indexed) && selfHolding());
    }
    if (subject instanceof Queue) {
      Queue<Object> queue = (Queue<Object>) subject;
      calls.addAll(
          List.of(
              () -> queue.offer(value),
              () -> queue.poll(),
              () -> queue.peek(),
              () -> queue.remove()));
    }
    if (subject instanceof Deque) {
      Deque<Object> deque = (Deque<Object>) subject;
      calls.addAll(
          List.of(
              () -> deque.pollFirst(),
              () -> {
                deque.addFirst(value);
                return true;
              }));
    }
    if (subject instanceof Map) {
      Map<Object, Object> map = (Map<Object, Object>) subject;
      calls.addAll(
          List.of(
              () -> map.put(value, index),
              () -> map.put(value, index),
              () -> map.get(value),
              () -> map.remove(value),
              () -> map.containsKey(value),
              () -> map.size(),
              () -> map.equals(new HashMap<>(map)),
              () -> String.valueOf(map.keySet())));
    }
    if (subject instanceof Iterator<?> iterator) {
      calls.addAll(List.of(() -> iterator.hasNext(), () -> iterator.next()));
    }
    if (subject instanceof ListIterator<?> iterator) {
      calls.addAll(List.of(() -> iterator.previous(), () -> iterator.nextIndex()));
    }
    if (subject instanceof Comparator) {
      calls.add(() -> ((Comparator<Object>) subject).compare(value, index));
    }
    if (subject instanceof Comparable) {
      calls.add(() -> ((Comparable<Object>) subject).compareTo(value));
    }
    return calls;
  }

  private static boolean selfHolding() {
    Collection<Object> list = new Indexed();
    return list.add(list);
  }
}
