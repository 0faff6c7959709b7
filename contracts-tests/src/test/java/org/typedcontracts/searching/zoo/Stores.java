package org.typedcontracts.searching.zoo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

/** Containers that are correct, and those marked {@link Faulty}. */
public final class Stores {
  private Stores() {}

  @Contracted
  public interface Pile<T> {
    int size();

    @Requires("size() > 0")
    T top();

    @Ensures({"size() == old(size()) + 1", "top().equals(item)"})
    void push(T item);

    @Requires("size() > 0")
    @Ensures({"size() == old(size()) - 1", "result.equals(old(top()))"})
    T pop();

    @Ensures("size() == old(size()) + items.size()")
    void pushAll(List<? extends T> items);
  }

  @Contracted
  public static class ListPile<T> implements Pile<T> {
    final List<T> all = new ArrayList<>();

    @Override
    public int size() {
      return all.size();
    }

    @Override
    public T top() {
      return all.get(all.size() - 1);
    }

    @Override
    public void push(T item) {
      all.add(item);
    }

    @Override
    public T pop() {
      return all.remove(all.size() - 1);
    }

    @Override
    public void pushAll(List<? extends T> items) {
      all.addAll(items);
    }
  }

  public static class Names extends ListPile<String> {
    private Names() {}

    public static Names of(String... names) {
      Names made = new Names();
      made.all.addAll(List.of(names));
      return made;
    }
  }

  @Faulty("state reached late")
  public static class SixtyFour<T> extends ListPile<T> {
    @Override
    public void push(T item) {
      all.add(item);
      all.subList(0, Math.max(0, all.size() - 64)).clear();
    }
  }

  @Faulty("weaker result")
  public static class NoRepeats<T> extends ListPile<T> {
    @Override
    public void push(T item) {
      all.remove(item);
      all.add(item);
    }
  }

  @Faulty("weaker result")
  public static class FirstOut<T> extends ListPile<T> {
    @Override
    public T pop() {
      return all.remove(all.size() > 10 ? 0 : all.size() - 1);
    }
  }

  @Faulty("stricter precondition")
  public static class NoEmptyBatch<T> extends ListPile<T> {
    @Requires("!items.isEmpty()")
    @Override
    public void pushAll(List<? extends T> items) {
      all.addAll(items);
    }
  }

  @Faulty("state reached late")
  public static class SpentOnceEmptied<T> extends ListPile<T> {
    private int emptied;

    @Override
    public T pop() {
      emptied += all.size() == 1 ? 1 : 0;
      return super.pop();
    }

    @Requires("emptied < 3")
    @Override
    public void push(T item) {
      all.add(item);
    }
  }

  @Contracted
  public interface Directory {
    int size();

    Optional<BigDecimal> find(String key);

    @Requires({"key.startsWith(\"id-\")", "key.length() <= 40", "price.signum() > 0"})
    @Ensures("find(key).get().compareTo(price) == 0")
    void put(String key, BigDecimal price);

    @Ensures("size() >= prices.size()")
    void load(Map<String, BigDecimal> prices);

    @Ensures("result <= size()")
    long count(Predicate<String> wanted);
  }

  @Contracted
  public static class MapDirectory implements Directory {
    final Map<String, BigDecimal> all = new HashMap<>();

    @Override
    public int size() {
      return all.size();
    }

    @Override
    public Optional<BigDecimal> find(String key) {
      return Optional.ofNullable(all.get(key));
    }

    @Override
    public void put(String key, BigDecimal price) {
      all.put(key, price);
    }

    @Override
    public void load(Map<String, BigDecimal> prices) {
      all.putAll(prices);
    }

    @Override
    public long count(Predicate<String> wanted) {
      return all.keySet().stream().filter(wanted).count();
    }
  }

  @Faulty("weaker result")
  public static class KeepsTheFirst extends MapDirectory {
    @Override
    public void put(String key, BigDecimal price) {
      all.putIfAbsent(key, price);
    }
  }

  @Faulty("weaker result")
  public static class RoundsToCents extends MapDirectory {
    @Override
    public void put(String key, BigDecimal price) {
      all.put(key, price.setScale(2, RoundingMode.HALF_UP));
    }
  }

  @Faulty("boundary")
  public static class ShortKeys extends MapDirectory {
    @Requires({"inherited()", "key.length() < 40"})
    @Override
    public void put(String key, BigDecimal price) {
      all.put(key, price);
    }
  }

  @Faulty("weaker result")
  public static class DropsBlankKeys extends MapDirectory {
    @Override
    public void load(Map<String, BigDecimal> prices) {
      all.putAll(prices);
      all.keySet().removeIf(String::isBlank);
    }
  }
}
