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
            static void race(Runnable work) { IntStream.range(0, 200).parallel().forEach(i -> work.run()); }
            public static void main(String[] args) {
              Iterator<Integer> parsed = Iterators.filter(Iterators.transform(List.of("x").iterator(), Integer::parseInt), x -> true);
              tell(() -> parsed.next());
              tell(() -> Iterators.transform(List.of(Optional.empty()).iterator(), Optional::get).next());
              tell(() -> Lists.transform(List.of(""), s -> s.charAt(0)).get(0));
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
            static class Endless extends UnmodifiableIterator<String> {
              public boolean hasNext() { return false; }
              public String next() { return ""; }
            }
            static class Base { public String next() { return ""; } }
            static class Heir extends Base implements Iterator<String> { public boolean hasNext() { return false; } }
            @Contracted static class Evens implements Iterator<Integer> {
              public boolean hasNext() { return true; }
              @Ensures("result % 2 == 0") public Integer next() { return 1; }
            }
            @Contracted static class Over implements Iterator<Integer> {
              public boolean hasNext() { return false; }
              @Ensures("result == 1") public Integer next() { return 1; }
            }
            @Contracted @Invariant("open") static class Pipe extends AbstractCollection<String> {
              boolean open = true;
              public boolean add(String s) { open = false; return false; }
              public int size() { throw new UnsupportedOperationException(); }
              public Iterator<String> iterator() { throw new UnsupportedOperationException(); }
            }
            public static void main(String[] args) {
              UnmodifiableIterator<String> endless = new Endless();
              Iterator<Integer> evens = new Evens(), over = new Over();
              tell(() -> endless.next());
              tell(() -> new Heir().next());
              tell(() -> evens.next());
              tell(() -> over.next());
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
            "200");
  }

  @Test
  public void anAuditAloneLosesNoException() throws Exception {
    String audit = "-Dcontracts.audit=" + Classes.directory().toAbsolutePath();
    assertThat(run(CORRECT, audit, "-Dcontracts.policy=off")).startsWith("NumberFormatException");
  }

  @Test(dataProvider = "options")
  public void inheritedMethodsAndTheServersOwnContractAreChecked(String option) throws Exception {
    String law = "SERVER Iterator old(Probes.hasNext(this))";
    assertThat(run(FAULTY, option))
        .containsExactly(law, law, "SERVER Evens result % 2 == 0", law, "SERVER Pipe open");
  }
}
