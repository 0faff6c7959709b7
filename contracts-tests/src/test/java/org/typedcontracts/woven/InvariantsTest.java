package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.PostconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.SkipInvariants;
import org.typedcontracts.support.Log;

/** When an invariant is checked, and the steps of a construction. */
public class InvariantsTest {
  @Contracted
  @Invariant("left == right")
  static class Pair {
    int left;
    int right;

    Pair(int left, int right) {
      setLeft(left);
      this.right = right;
    }

    @SkipInvariants
    Pair() {
      left = 1;
    }

    void setLeft(int value) {
      left = value;
    }

    int left() {
      return left;
    }

    void setBoth(int value, Runnable between) {
      setLeft(value);
      between.run();
      right = value;
    }

    @SkipInvariants
    void inject(int value) {
      setLeft(value);
    }

    @Ensures("left == value")
    private void quietly(int value) {
      setLeft(value);
    }

    @Override
    public String toString() {
      return "left " + left();
    }
  }

  @Test
  public void itHoldsAfterConstructionAndAroundMethods() {
    assertThat(violates("left == right", () -> new Pair(1, 2)).blame()).isEqualTo(Blame.SERVER);
    Pair pair = new Pair(1, 1);
    assertThat(violates("left == right", () -> pair.setLeft(2)).blame()).isEqualTo(Blame.SERVER);
    assertThat(violates("left == right", () -> pair.left()).blame()).isEqualTo(Blame.CLIENT);
  }

  @Test
  public void itIsNotCheckedInsideACallOnTheSameObjectButIsOnOthers() {
    Pair pair = new Pair(1, 1);
    Pair broken = new Pair();
    passes(() -> pair.setBoth(2, () -> new Pair(0, 0).setBoth(1, () -> pair.left())));
    violates("left == right", () -> pair.setBoth(3, () -> broken.left()));
  }

  @Test
  public void theSameHoldsForCallsThroughASupertype() {
    Pair pair = new Labelled("a", new ArrayList<>());
    Pair broken = new Labelled("b", new ArrayList<>());
    broken.left = 9;
    IntSupplier byReference = pair::left;
    for (int value = 1; value < 4; value++) {
      int next = value;
      passes(
          () ->
              pair.setBoth(next, () -> assertThat(byReference.getAsInt()).isEqualTo(pair.left())));
      pair.setBoth(-next, () -> violates("left == right", () -> broken.left()));
    }
  }

  @Test
  public void aDeepStackTellsObjectsApartToo() {
    List<Pair> pairs = Stream.generate(() -> new Pair(0, 0)).limit(100).toList();
    for (int depth : new int[] {100, 7, 60}) {
      nest(
          pairs.subList(100 - depth, 100),
          depth,
          () -> {
            pairs.forEach(pair -> passes(() -> pair.left()));
            violates("left == right", () -> new Pair().left());
            pairs
                .subList(0, 100 - depth)
                .forEach(
                    pair -> {
                      violates("left == right", () -> pair.setLeft(-1));
                      pair.left = pair.right;
                    });
          });
    }
  }

  private static void nest(List<Pair> pairs, int value, Runnable innermost) {
    if (pairs.isEmpty()) {
      innermost.run();
    } else {
      pairs.get(0).setBoth(value, () -> nest(pairs.subList(1, pairs.size()), value, innermost));
    }
  }

  @Test
  public void toStringPrivateMethodsAndSkipInvariantsAreExempt() {
    Pair pair = new Pair();
    assertThat(pair.toString()).isEqualTo("left 1");
    passes(() -> pair.inject(2));
    passes(() -> pair.quietly(3));
  }

  @Invariant("inherited() && label != null")
  static class Labelled extends Pair {
    final String label;

    @Requires("!label.isEmpty()")
    @Ensures("this.label.equals(label) && old(label.length()) > 0")
    Labelled(String label, List<String> steps) {
      super(note(steps, "super"), 1);
      note(steps, "body");
      this.label = label;
      right = left;
    }

    @Requires("steps.isEmpty()")
    Labelled(List<String> steps, String label) {
      this(label, steps);
      note(steps, "outer body");
    }

    private static int note(List<String> steps, String step) {
      steps.add(step);
      return 0;
    }
  }

  @Test
  public void onlyTheOutermostConstructorChecksIt() {
    List<String> steps = new ArrayList<>();
    assertThat(new Labelled(steps, "a").label).isEqualTo("a");
    assertThat(steps).containsExactly("super", "body", "outer body");
  }

  @Test
  public void aConstructorsPreconditionComesBeforeSuperOrElseBeforeItsOwnBody() {
    List<String> steps = new ArrayList<>();
    violates("!label.isEmpty()", () -> new Labelled("", steps));
    assertThat(steps).isEmpty();
    violates("!label.isEmpty()", () -> new Labelled(steps, ""));
    assertThat(steps).containsExactly("super");
    violates("steps.isEmpty()", () -> new Labelled(steps, "a"));
  }

  @Contracted
  @Invariant("ready")
  static class Fragile {
    static Fragile escaped;
    boolean ready;

    @Ensures("ready")
    Fragile(boolean fail, boolean finish) {
      escaped = this;
      if (fail) {
        throw new IllegalStateException();
      }
      ready = finish;
    }

    void use() {}
  }

  @Test
  public void aConstructorThatThrowsOrBreaksItsPromiseEndsTheConstruction() {
    assertThatThrownBy(() -> new Fragile(true, true)).isInstanceOf(IllegalStateException.class);
    violates("ready", () -> Fragile.escaped.use());
    assertThat(violates("ready", () -> new Fragile(false, false)))
        .isInstanceOf(PostconditionViolation.class);
    violates("ready", () -> Fragile.escaped.use());
  }

  abstract static class PlainBase {
    PlainBase() {
      prepare(-1);
    }

    abstract void prepare(int x);
  }

  @Contracted
  @Invariant("name != null")
  static class Late extends PlainBase {
    String name = "late";

    @Requires("x != 0")
    @Override
    void prepare(int x) {}
  }

  @Contracted
  @Invariant("name() != null")
  interface Named {
    String name();
  }

  @Test
  public void aConstructorThatIsNotWovenRaisesNoAlarm() {
    Late late = new Late();
    late.name = null;
    violates("name != null", () -> late.prepare(1));
    var unmarked =
        new Named() {
          String name = "x" + name();

          @Override
          public String name() {
            return name;
          }
        };
    unmarked.name = null;
    violates("name() != null", () -> ((Named) unmarked).name());
  }

  @Contracted
  @Invariant("size() <= limit")
  @SuppressWarnings("serial")
  static class Recent extends LinkedHashMap<Integer, Integer> {
    int limit = 2;

    @Override
    protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
      return size() > limit;
    }
  }

  @Test
  public void aPlainSuperclassMayCallAHookInTheMiddleOfItsWork() {
    Recent recent = new Recent();
    Map<Integer, Integer> map = recent;
    List.of(1, 2, 3, 4).forEach(key -> map.put(key, key));
    assertThat(map.keySet()).containsExactly(3, 4);
    recent.limit = 1;
    violates("size() <= limit", () -> recent.get(3));
    violates("size() <= limit", () -> recent.removeEldestEntry(null));
  }

  abstract static class Job {
    final void execute() {
      step();
    }

    abstract void step();
  }

  @Contracted
  @Invariant("stock >= 0")
  static class Shipping extends Job {
    int stock = 1;

    @Override
    void step() {
      stock--;
    }
  }

  @Test
  public void aHookThatFindsItTrueAndLeavesItFalseDrawsOneWarning() {
    Shipping alreadyBroken = new Shipping();
    alreadyBroken.stock = -1;
    assertThat(Log.of(() -> List.of(new Shipping(), alreadyBroken).forEach(Job::execute)))
        .isEmpty();
    assertThat(
            Log.of(
                () ->
                    Stream.generate(Shipping::new)
                        .limit(3)
                        .forEach(job -> Collections.nCopies(9, job).forEach(Job::execute))))
        .singleElement()
        .asString()
        .contains("after Shipping.step(): stock >= 0", "Job.execute", "Put @Contracted on Job");
  }

  @Contracted
  @Invariant("cache != null")
  static class Cached implements Serializable {
    private static final long serialVersionUID = 1;
    private transient String cache = "";

    void refresh() {
      cache = "fresh";
    }

    private void readObject(ObjectInputStream in) {
      refresh();
    }
  }

  @Test
  public void anObjectBeingDeserializedIsUnderConstruction() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new Cached());
    }
    Cached read =
        (Cached) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(read.cache).isEqualTo("fresh");
  }
}
