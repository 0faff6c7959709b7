package driver;

import com.google.common.collect.BiMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.google.TestStringBiMapGenerator;
import com.google.common.collect.testing.google.TestStringListMultimapGenerator;
import com.google.common.collect.testing.google.TestStringMultisetGenerator;
import com.google.common.collect.testing.google.TestStringSetMultimapGenerator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns a collection's factory into the generator that the testlib asks for. */
final class Generators {
  private Generators() {}

  static TestStringListGenerator list(Function<List<String>, List<String>> factory) {
    return new TestStringListGenerator() {
      @Override
      protected List<String> create(String[] elements) {
        return factory.apply(Arrays.asList(elements));
      }
    };
  }

  static TestStringSetGenerator set(Function<List<String>, Set<String>> factory) {
    return new TestStringSetGenerator() {
      @Override
      protected Set<String> create(String[] elements) {
        return factory.apply(Arrays.asList(elements));
      }
    };
  }

  static TestStringMultisetGenerator multiset(Function<List<String>, Multiset<String>> factory) {
    return new TestStringMultisetGenerator() {
      @Override
      protected Multiset<String> create(String[] elements) {
        return factory.apply(Arrays.asList(elements));
      }
    };
  }

  static TestStringMapGenerator map(
      Function<List<Entry<String, String>>, Map<String, String>> factory) {
    return new TestStringMapGenerator() {
      @Override
      protected Map<String, String> create(Entry<String, String>[] entries) {
        return factory.apply(Arrays.asList(entries));
      }
    };
  }

  static TestStringBiMapGenerator biMap(Supplier<BiMap<String, String>> empty) {
    return new TestStringBiMapGenerator() {
      @Override
      protected BiMap<String, String> create(Entry<String, String>[] entries) {
        BiMap<String, String> map = empty.get();
        for (Entry<String, String> entry : entries) {
          map.put(entry.getKey(), entry.getValue());
        }
        return map;
      }
    };
  }

  static TestStringListMultimapGenerator listMultimap(
      Function<List<Entry<String, String>>, ListMultimap<String, String>> factory) {
    return new TestStringListMultimapGenerator() {
      @Override
      protected ListMultimap<String, String> create(Entry<String, String>[] entries) {
        return factory.apply(Arrays.asList(entries));
      }
    };
  }

  static TestStringSetMultimapGenerator setMultimap(
      Function<List<Entry<String, String>>, SetMultimap<String, String>> factory) {
    return new TestStringSetMultimapGenerator() {
      @Override
      protected SetMultimap<String, String> create(Entry<String, String>[] entries) {
        return factory.apply(Arrays.asList(entries));
      }
    };
  }
}
