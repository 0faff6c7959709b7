package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What adding contracts-jdk changes in a running program, and what it must not. */
public class JdkNeighboursIT {
  private static final Path CORRECT =
      Classes.compile(
          List.of(Jars.GUAVA),
          """
          import com.google.common.collect.*;
          import java.util.*;
          import java.util.concurrent.atomic.AtomicInteger;
          import java.util.stream.IntStream;
          import org.typedcontracts.*;
          public class Main {
            static class Sink extends AbstractCollection<String> {
              public boolean add(String s) { return true; }
              public int size() { throw new UnsupportedOperationException(); }
              public Iterator<String> iterator() { throw new UnsupportedOperationException(); }
            }
            static class Cache extends LinkedHashMap<String, String> {
              protected boolean removeEldestEntry(Map.Entry<String, String> eldest) { return true; }
            }
            static class Seen extends IdentityHashMap<Object, Object> {}
            @Contracted static class Batch extends AbstractList<String> {
              int done;
              public boolean add(String s) { return done++ >= 0; }
              public String get(int index) { return ""; }
              public int size() { return done; }
            }
            /** Its size counts an element a moment before the inherited add has run. */
            static class Eager extends Batch {
              int taken;
              public boolean add(String s) { taken++; return super.add(""); }
              public int size() { return taken; }
            }
            static void race(Runnable work) { IntStream.range(0, 200).parallel().forEach(i -> work.run()); }
            public static void main(String[] args) {
              Iterator<Integer> parsed = Iterators.filter(Iterators.transform(List.of("x").iterator(), Integer::parseInt), x -> true);
              tell(() -> parsed.next());
              tell(() -> Iterators.transform(List.of(Optional.empty()).iterator(), Optional::get).next());
              tell(() -> Lists.transform(List.of(""), s -> s.charAt(0)).get(0));
              tell(() -> new Cache().put("k", "v"));
              tell(() -> { Map<Object, Object> seen = new Seen(); seen.put(new String("k"), 1); seen.containsKey("k"); });
              tell(() -> new Eager().add(""));
              Collection<String> sink = new Sink();
              tell(() -> sink.add("a"));
              Collection<String> huge = HashMultiset.create();
              ((Multiset<String>) huge).add("a", Integer.MAX_VALUE);
              ((Multiset<String>) huge).add("b", 1000);
              tell(() -> huge.remove("a"));
              Queue<Integer> queue = Queues.synchronizedQueue(new ArrayDeque<>());
              Collection<Integer> bag = ConcurrentHashMultiset.create();
              tell(() -> race(() -> { queue.offer(1); queue.poll(); bag.add(1); bag.remove(1); }));
              AtomicInteger asked = new AtomicInteger();
              Map<Integer, Integer> map = Maps.filterKeys(new HashMap<>(), key -> asked.incrementAndGet() > 0);
              Set<Integer> set = Sets.filter(new HashSet<>(), key -> asked.incrementAndGet() > 0);
              for (int i = 0; i < 100; i++) { map.put(i, i); set.add(i); }
              System.out.println(asked);
            }
          """
              + OutsideIT.TELL
              + "}");

  private static final Path FAULTY =
      Classes.compile(
          List.of(Jars.GUAVA),
          """
          import com.google.common.collect.*;
          import java.util.*;
          import org.typedcontracts.*;
          public class Main {
            abstract static class Counted extends AbstractList<String> {
              final List<String> items = new ArrayList<>();
              public String get(int index) { return items.get(index); }
              public int size() { return items.size(); }
            }
            static class NonConcurrentList extends Counted implements java.util.concurrent.Callable<Void> {
              public boolean add(String s) { return true; }
              public Void call() { return null; }
            }
            @Contracted static class Shouting extends Counted {
              public boolean add(String s) { return items.add(s.toUpperCase()); }
            }
            @Contracted static class Promising extends Counted {
              @Ensures("result") public boolean add(String s) { return true; }
            }
            static class Forgetful extends HashMap<String, Integer> { public Integer put(String k, Integer v) { return null; } }
            static class Boasting extends HashSet<String> { public boolean add(String s) { super.add(s); return true; } }
            static class Hoarding extends ArrayDeque<String> { public String poll() { return peek(); } }
            static class SynchronizedJob implements Comparable<SynchronizedJob> {
              synchronized void run() {}
              public int compareTo(SynchronizedJob other) { return 1; }
            }
            @Contracted record Name(String text, int rank) {
              public boolean equals(Object other) { return other instanceof Name name && name.text.equals(text); }
            }
            @Contracted static class Evens implements Iterator<Integer> {
              public boolean hasNext() { return true; }
              @Ensures("result % 2 == 0") public Integer next() { return 1; }
            }
            @Contracted @Invariant("open") static class Pipe extends AbstractCollection<String> {
              boolean open = true;
              public boolean add(String s) { open = false; return false; }
              public int size() { throw new UnsupportedOperationException(); }
              public Iterator<String> iterator() { throw new UnsupportedOperationException(); }
            }
            public static void main(String[] args) {
              for (List<String> list : List.<List<String>>of(new NonConcurrentList(), new Shouting(), new Promising())) tell(() -> list.add("a"));
              tell(() -> new Forgetful().put("a", 1));
              Set<String> boasting = new Boasting();
              tell(() -> boasting.add("a"));
              Queue<String> hoarding = new Hoarding();
              tell(() -> { hoarding.add("a"); hoarding.poll(); });
              tell(() -> new SynchronizedJob().compareTo(new SynchronizedJob()));
              Comparator<Integer> order = (one, other) -> one > other ? 1 : -1;
              tell(() -> order.compare(1, 1));
              tell(() -> new Name("a", 1).equals(new Name("a", 2)));
              Iterator<Integer> evens = new Evens();
              tell(() -> evens.next());
              tell(() -> new Pipe().add("a"));
            }
          """
              + OutsideIT.TELL
              + "}");

  private static List<String> run(Path program, String... options) throws Exception {
    return Jvm.with(Stream.concat(Stream.of(Jvm.AGENT), Stream.of(options)).toArray(String[]::new))
        .run(List.of(program, Jars.GUAVA, Jars.JDK), "Main")
        .quietly();
  }

  @DataProvider
  Object[] options() {
    return new Object[] {
      "-Dcontracts.policy=client-conforming",
      "-Dorg.typedcontracts.internal.hot=0",
      "-Dcontracts.audit=" + Classes.directory().toAbsolutePath()
    };
  }

  @Test(dataProvider = "options")
  public void aCorrectProgramDoesWhatItDid(String option) throws Exception {
    assertThat(run(CORRECT, option))
        .containsExactly(
            "NumberFormatException",
            "NoSuchElementException",
            "StringIndexOutOfBoundsException",
            "ok",
            "ok",
            "ok",
            "ok",
            "ok",
            "ok",
            "200");
  }

  @Test(dataProvider = "options")
  public void faultsAreFoundAndTheServersOwnContractIsChecked(String option) throws Exception {
    assertThat(run(FAULTY, option))
        .zipSatisfy(
            List.of(
                "SERVER List size() == old(size()) + 1",
                "SERVER List Probes.mayHaveAt(",
                "SERVER List size() == old(size()) + 1",
                "SERVER Map Probes.mayHaveKey(",
                "SERVER Set size() == old(size()) + (result ? 1 : 0)",
                "SERVER Queue result != null ==> size() == old(size()) - 1",
                "SERVER Comparable",
                "SERVER Comparator",
                "SERVER Object",
                "SERVER Evens result % 2 == 0",
                "SERVER Pipe open"),
            (line, start) -> assertThat(line).startsWith(start));
  }

  @Test
  public void aViolationNamesTheSettingThatSwitchesItsClassOff() throws Exception {
    String setting = "contracts.level.Main$Forgetful=off";
    List<Path> classPath = List.of(FAULTY, Jars.GUAVA, Jars.JDK);
    assertThat(Jvm.with(Jvm.AGENT, "-Dcontracts.on-violation=log").run(classPath, "Main").err())
        .anyMatch(line -> line.endsWith("If the class deviates on purpose, set " + setting))
        .noneMatch(line -> line.contains("Evens=off") || line.contains("SLF4J"));
    assertThat(run(FAULTY, "-D" + setting)).element(3).isEqualTo("ok");
  }

  @Test
  public void everyPolicyAndRemedyGivesPreconditionsTheSameVerdictsWithTheJar() throws Exception {
    Path program =
        Classes.compile(
            List.of(),
            """
            import java.util.*;
            import org.typedcontracts.*;
            public class Main {
              @Contracted interface Bounded extends List<String> { @Requires("!name.isEmpty()") boolean add(String name); }
              @Contracted static class Seats extends ArrayList<String> implements Bounded { public boolean add(String name) { return super.add(name); } }
              @Contracted static class Benches extends Seats { @Requires("inherited()") public boolean add(String name) { return super.add(name); } }
              @Contracted record Money(String unit) implements Comparable<Money> {
                @Requires("other.unit().equals(unit())") public int compareTo(Money other) { return 0; }
              }
              public static void main(String[] args) {
                for (String policy : List.of("client-conforming", "eiffel", "jml", "client-aware", "methods-rule")) {
                  for (String unsafe : List.of("reject", "execute", "redirect", "frame")) {
                    Contracts.set(Map.of("contracts.policy", policy, "contracts.unsafe", unsafe));
                    for (Seats seats : List.of(new Seats(), new Benches())) {
                      tell(() -> seats.add(""));
                      tell(() -> ((Bounded) seats).add(""));
                      tell(() -> ((List<String>) seats).add(""));
                    }
                    tell(() -> new Money("EUR").compareTo(new Money("JPY")));
                    tell(() -> ((Comparable<Money>) new Money("EUR")).compareTo(new Money("JPY")));
                  }
                }
              }
            """
                + OutsideIT.TELL
                + "}");
    assertThat(run(program))
        .hasSize(160)
        .allMatch(line -> line.startsWith("CLIENT "))
        .isEqualTo(Jvm.with(Jvm.AGENT).run(List.of(program), "Main").quietly());
  }
}
