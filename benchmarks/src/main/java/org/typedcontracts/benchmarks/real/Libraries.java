package org.typedcontracts.benchmarks.real;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The libraries that are measured. Every clause here is true of the published code. */
final class Libraries {
  private static final String JSPECIFY = "org.jspecify:jspecify:1.0.0";

  /** This is not the project's own Guava, so that figures stay comparable when that moves on. */
  private static final String GUAVA_VERSION = "33.5.0-jre";

  private Libraries() {}

  static List<Library> all() {
    return List.of(commonsCollections(), guava(), jsoup());
  }

  private static Library commonsCollections() {
    return new Library(
        "commons-collections",
        Artifact.of("org.apache.commons:commons-collections4:4.4:sources"),
        artifacts(
            "org.apache.commons:commons-collections4:4.4:tests",
            "org.apache.commons:commons-lang3:3.9",
            "org.easymock:easymock:4.0.2",
            "org.objenesis:objenesis:3.0.1",
            "junit:junit:4.13.2",
            "org.hamcrest:hamcrest-core:1.3"),
        List.of("common", "junit", "commons-collections"),
        "driver.CommonsCollectionsTests",
        "org.apache.commons.collections4",
        new ClauseTable(
            Map.of(
                "AbstractHashedMap", List.of("size >= 0"),
                "AbstractLinkedList", List.of("size >= 0"),
                "AbstractMapBag", List.of("size >= 0"),
                "AbstractPatriciaTrie", List.of("size >= 0"),
                "CircularFifoQueue", List.of("0 <= start && start < maxElements"),
                "Flat3Map", List.of("0 <= size && size <= 3"),
                "TreeBidiMap", List.of("nodeCount >= 0"),
                "TreeList", List.of("size >= 0", "(root == null) == (size == 0)")),
            Map.of(
                "AbstractHashedMap.hashIndex(hashCode, dataSize)", "dataSize > 0",
                "AbstractHashedMap.addEntry(entry, hashIndex)", "entry != null && hashIndex >= 0",
                "AbstractHashedMap.ensureCapacity(newCapacity)", "newCapacity > 0",
                "AbstractLinkedList.addNode(nodeToInsert, insertBeforeNode)",
                    "nodeToInsert != insertBeforeNode")));
  }

  private static Library guava() {
    return new Library(
        "guava",
        Artifact.of("com.google.guava:guava:" + GUAVA_VERSION + ":sources"),
        artifacts(
            "com.google.guava:guava-testlib:" + GUAVA_VERSION,
            "com.google.guava:failureaccess:1.0.3",
            "com.google.errorprone:error_prone_annotations:2.41.0",
            "com.google.j2objc:j2objc-annotations:3.1",
            JSPECIFY,
            // Later versions sort each tester's methods, which takes longer than the tests do.
            "junit:junit:4.10",
            "org.hamcrest:hamcrest-core:1.1"),
        List.of("common", "junit", "guava"),
        "driver.GuavaSuites",
        "com.google.common",
        new ClauseTable(
            Map.of(
                "AbstractMapBasedMultimap", List.of("totalSize >= 0"),
                "AbstractMapBasedMultiset", List.of("size >= 0"),
                "HashBiMap", List.of("size >= 0", "hashTableKToV.length == mask + 1"),
                "LinkedListMultimap", List.of("size >= 0", "(head == null) == (tail == null)"),
                "RegularImmutableList", List.of("array != null"),
                "RegularImmutableMap", List.of("entries != null && mask >= 0"),
                "RegularImmutableSet", List.of("elements.length <= table.length"),
                "StandardTable", List.of("backingMap != null")),
            Map.of(
                "Hashing.closedTableSize(expectedEntries, loadFactor)", "loadFactor > 0",
                "HashBiMap.delete(entry)", "entry != null && size > 0",
                "ImmutableList.asImmutableList(elements, length)", "length <= elements.length",
                "ImmutableList.subListUnchecked(fromIndex, toIndex)", "fromIndex <= toIndex")));
  }

  private static Library jsoup() {
    return new Library(
        "jsoup",
        Artifact.of("org.jsoup:jsoup:1.18.3:sources"),
        artifacts(JSPECIFY),
        List.of("common", "jsoup"),
        "driver.JsoupParses",
        null,
        new ClauseTable(
            Map.of(
                "Attributes", List.of("0 <= size && size <= keys.length"),
                "CharacterReader", List.of("bufPos >= 0 && consumed >= 0"),
                "Element", List.of(ClauseTable.INHERITED, "tag != null && childNodes != null"),
                "Node", List.of("siblingIndex >= 0"),
                "Tokeniser", List.of("state != null && reader != null")),
            Map.of(
                "Attributes.checkCapacity(minNewSize)", "minNewSize >= 0",
                "Node.setSiblingIndex(siblingIndex)", "siblingIndex >= 0",
                "Tokeniser.transition(newState)", "newState != null")));
  }

  private static List<Artifact> artifacts(String... coordinates) {
    return Stream.of(coordinates).map(Artifact::of).toList();
  }
}
