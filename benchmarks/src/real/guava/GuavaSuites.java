package driver;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_QUERIES;
import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.google.BiMapGenerators.ImmutableBiMapGenerator;
import com.google.common.collect.testing.google.BiMapTestSuiteBuilder;
import com.google.common.collect.testing.google.ListMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.MapGenerators.ImmutableMapGenerator;
import com.google.common.collect.testing.google.MultisetTestSuiteBuilder;
import com.google.common.collect.testing.google.SetGenerators.ImmutableSortedSetCopyOfGenerator;
import com.google.common.collect.testing.google.SetMultimapTestSuiteBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map.Entry;
import junit.framework.Test;
import junit.framework.TestSuite;
import org.junit.runner.Request;

/** Runs the suites that Guava's testlib generates for a range of Guava's own collections. */
public final class GuavaSuites {
  private final TestSuite all = new TestSuite("Guava");

  private GuavaSuites() {}

  /** Takes the file for the findings. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Findings findings = new Findings();
    TimedTests.run(Request.aClass(GuavaSuites.class), findings);
    HashBiMap<String, String> map = HashBiMap.create();
    findings.probe(HashBiMap.class, map, () -> map.containsKey(""));
    findings.writeTo(args[0]);
  }

  /** JUnit finds this method by its name. */
  public static Test suite() {
    GuavaSuites suites = new GuavaSuites();
    suites.addListsAndSets();
    suites.addMultisets();
    suites.addMaps();
    suites.addMultimaps();
    suites.addTables();
    return suites.all;
  }

  private void addListsAndSets() {
    add(
        "ImmutableList",
        ListTestSuiteBuilder.using(Generators.list(ImmutableList::copyOf)),
        SERIALIZABLE,
        ALLOWS_NULL_QUERIES);
    add(
        "Lists.reverse",
        ListTestSuiteBuilder.using(
            Generators.list(elements -> Lists.reverse(new ArrayList<>(Lists.reverse(elements))))),
        ListFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES);
    add(
        "ImmutableSet",
        SetTestSuiteBuilder.using(Generators.set(ImmutableSet::copyOf)),
        KNOWN_ORDER,
        SERIALIZABLE,
        ALLOWS_NULL_QUERIES);
    add(
        "ImmutableSortedSet",
        SetTestSuiteBuilder.using(new ImmutableSortedSetCopyOfGenerator()),
        KNOWN_ORDER,
        SERIALIZABLE,
        ALLOWS_NULL_QUERIES);
    add(
        "Sets.filter",
        SetTestSuiteBuilder.using(
            Generators.set(elements -> Sets.filter(new LinkedHashSet<>(elements), each -> true))),
        KNOWN_ORDER,
        ALLOWS_NULL_VALUES,
        CollectionFeature.SUPPORTS_ADD,
        CollectionFeature.SUPPORTS_REMOVE);
  }

  private void addMultisets() {
    add(
        "HashMultiset",
        MultisetTestSuiteBuilder.using(Generators.multiset(HashMultiset::create)),
        CollectionFeature.GENERAL_PURPOSE,
        ALLOWS_NULL_VALUES,
        SERIALIZABLE);
    add(
        "ImmutableMultiset",
        MultisetTestSuiteBuilder.using(Generators.multiset(ImmutableMultiset::copyOf)),
        ALLOWS_NULL_QUERIES,
        SERIALIZABLE);
  }

  private void addMaps() {
    add(
        "ImmutableMap",
        MapTestSuiteBuilder.using(new ImmutableMapGenerator()),
        KNOWN_ORDER,
        SERIALIZABLE,
        MapFeature.REJECTS_DUPLICATES_AT_CREATION,
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
    add(
        "HashBiMap",
        BiMapTestSuiteBuilder.using(Generators.biMap(HashBiMap::create)),
        KNOWN_ORDER,
        SUPPORTS_ITERATOR_REMOVE,
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_NULL_KEYS,
        MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
    add(
        "ImmutableBiMap",
        BiMapTestSuiteBuilder.using(new ImmutableBiMapGenerator()),
        KNOWN_ORDER,
        MapFeature.REJECTS_DUPLICATES_AT_CREATION,
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
  }

  private void addMultimaps() {
    Feature<?>[] mutable = {
      SUPPORTS_ITERATOR_REMOVE,
      MapFeature.GENERAL_PURPOSE,
      MapFeature.ALLOWS_NULL_KEYS,
      MapFeature.ALLOWS_NULL_VALUES,
      MapFeature.ALLOWS_ANY_NULL_QUERIES
    };
    add(
        "HashMultimap",
        SetMultimapTestSuiteBuilder.using(
            Generators.setMultimap(entries -> fill(HashMultimap.create(), entries))),
        mutable);
    add(
        "LinkedListMultimap",
        ListMultimapTestSuiteBuilder.using(
            Generators.listMultimap(entries -> fill(LinkedListMultimap.create(), entries))),
        mutable);
    add(
        "ImmutableListMultimap",
        ListMultimapTestSuiteBuilder.using(Generators.listMultimap(ImmutableListMultimap::copyOf)),
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
  }

  /** The testlib has no suite for a table, so each is tested through a view that is a map. */
  private void addTables() {
    add(
        "HashBasedTable.row",
        MapTestSuiteBuilder.using(Generators.map(entries -> tableWithRow(entries).row("row"))),
        SUPPORTS_ITERATOR_REMOVE,
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
    add(
        "ImmutableTable.row",
        MapTestSuiteBuilder.using(
            Generators.map(entries -> ImmutableTable.copyOf(tableWithRow(entries)).row("row"))),
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
  }

  private void add(
      String name, FeatureSpecificTestSuiteBuilder<?, ?> builder, Feature<?>... features) {
    all.addTest(
        builder
            .named(name)
            .withFeatures(CollectionSize.ANY)
            .withFeatures(features)
            .createTestSuite());
  }

  private static <M extends Multimap<String, String>> M fill(
      M multimap, List<Entry<String, String>> entries) {
    entries.forEach(entry -> multimap.put(entry.getKey(), entry.getValue()));
    return multimap;
  }

  private static Table<String, String, String> tableWithRow(List<Entry<String, String>> entries) {
    Table<String, String, String> table = HashBasedTable.create();
    table.put("another row", "column", "value");
    entries.forEach(entry -> table.put("row", entry.getKey(), entry.getValue()));
    return table;
  }
}
