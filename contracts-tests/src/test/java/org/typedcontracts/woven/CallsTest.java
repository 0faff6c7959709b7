package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Expect;
import org.typedcontracts.support.Log;
import org.typedcontracts.support.Project;

/** Who the client and the server are, however a method is reached. */
public class CallsTest {
  /** Public for the class that is compiled apart. */
  @Contracted
  public interface Scale {
    @Requires("x > 0")
    @Ensures("result >= x")
    int apply(int x);
  }

  @Contracted
  static class Small implements Scale {
    Runnable callback = () -> {};

    @Requires("x < 10")
    @Override
    public int apply(int x) {
      callback.run();
      return x;
    }
  }

  @Test
  public void aCallSiteGivesItsStaticType() {
    Small small = new Small();
    Scale scale = small;
    passes(() -> small.apply(-1));
    assertThat(violates("x > 0", () -> scale.apply(-1)).clientType()).isEqualTo(Scale.class);
  }

  @Test
  public void aTypeVariableGivesItsBound() {
    violates("x > 0", () -> applyTo(new Small()));
  }

  private static <T extends Scale> void applyTo(T scale) {
    scale.apply(-1);
  }

  @Test
  public void underReflectionAndMethodReferencesTheServerIsItsOwnClient() throws Exception {
    Scale scale = new Small();
    IntUnaryOperator reference = scale::apply;
    Method method = Scale.class.getMethod("apply", int.class);
    assertThat(reference.applyAsInt(-1)).isEqualTo(-1);
    assertThat(method.invoke(scale, -1)).isEqualTo(-1);
    assertThat(violates("x < 10", () -> reference.applyAsInt(10)).clientType())
        .isEqualTo(Small.class);
    assertThatThrownBy(() -> method.invoke(scale, 10))
        .hasCauseInstanceOf(PreconditionViolation.class);
  }

  @Test
  public void aCallbackNeverGetsTheViewOfTheEnclosingCall() {
    Small small = new Small();
    Scale scale = small;
    IntUnaryOperator reference = scale::apply;
    List<Integer> inner = new ArrayList<>();
    small.callback =
        () -> {
          small.callback = () -> {};
          inner.add(reference.applyAsInt(-1));
        };
    scale.apply(1);
    assertThat(inner).containsExactly(-1);
  }

  @Test
  public void aSiteThatFirstSawItsOwnClassStillGivesItsViewToASubclass() {
    Consumer<Small> site = small -> small.apply(50);

    for (Small small : List.of(new Small(), new Small(), new Shifted(), new Small())) {
      assertThat(violates("x < 10", () -> site.accept(small)).serverType())
          .isEqualTo(small.getClass());
    }
  }

  @Test
  public void aRejectedCallLeavesNoViewBehind() {
    Scale scale = new Small();
    IntUnaryOperator reference = scale::apply;
    violates("x > 0", () -> scale.apply(-1));
    passes(() -> reference.applyAsInt(-1));
  }

  static class Shifted extends Small {
    @Requires("x < 100")
    @Override
    public int apply(int x) {
      return super.apply(x);
    }
  }

  @Test
  public void aSuperCallIsCheckedAgainstTheClassWhoseBodyRuns() {
    ContractViolation violation = violates("x < 10", () -> new Shifted().apply(50));
    assertThat(violation.clientType()).isEqualTo(Small.class);
    assertThat(violation.serverType()).isEqualTo(Small.class);
    assertThat(violation.blame()).isEqualTo(Blame.CLIENT);
  }

  @Contracted
  static class Version implements Comparable<Version> {
    @Requires("other != this")
    @Override
    public int compareTo(Version other) {
      return 0;
    }
  }

  @Test
  public void aPlainStaticTypeStatesNothing() {
    Version version = new Version();
    Comparable<Version> plain = version;
    assertThat(violates("other != this", () -> plain.compareTo(version)).clientType())
        .isEqualTo(Version.class);
    Expect.under("policy=eiffel", () -> violates("other != this", () -> plain.compareTo(version)));
  }

  static class Plain {
    public int apply(int x) {
      return 1;
    }
  }

  @Contracted
  static class Borrowed extends Plain implements Scale {}

  @DataProvider
  Object[][] unwovenBodies() {
    Scale lambda = x -> 1;
    Object proxy =
        Proxy.newProxyInstance(
            Scale.class.getClassLoader(),
            new Class<?>[] {Scale.class},
            (self, method, args) -> method.getName().equals("toString") ? "proxy" : 1);
    Object unwoven =
        Project.compile(
                """
        public class App implements org.typedcontracts.woven.CallsTest.Scale {
          public int apply(int x) { return 1; }
          public static Object make() { return new App(); }
        }""")
            .call("make");
    return new Object[][] {{lambda}, {proxy}, {unwoven}, {new Borrowed()}};
  }

  @Test(dataProvider = "unwovenBodies")
  public void aBodyThatIsNotWovenIsCheckedAtTheCallSite(Scale scale) {
    assertThat(scale.apply(1)).isEqualTo(1);
    violates("x > 0", () -> scale.apply(0));
    assertThat(violates("result >= x", () -> scale.apply(2)).serverType())
        .isEqualTo(scale.getClass());
  }

  @Test
  public void aBodyFromAPlainClassIsCheckedThroughTheSubclassToo() {
    violates("x > 0", () -> new Borrowed().apply(0));
  }

  @Test
  public void anAnonymousClassChecksItsOwnBody() {
    Scale scale =
        new Scale() {
          @Override
          public int apply(int x) {
            return 0;
          }
        };
    IntUnaryOperator reference = scale::apply;
    violates("result >= x", () -> reference.applyAsInt(1));
  }

  @Test
  public void aNullReceiverGivesTheOrdinaryException() {
    Scale scale = null;
    assertThatThrownBy(() -> scale.apply(-1))
        .isInstanceOf(NullPointerException.class)
        .hasMessageContaining("apply");
  }

  @Contracted
  @Invariant("size() > 0")
  static class Bag {
    int size() {
      return 1;
    }

    @Requires("n < size()")
    void take(int n) {}
  }

  @Test(groups = "mockito")
  public void mocksAreNotCheckedAndGainNoInteraction() {
    Scale scale = mock(Scale.class);
    assertThat(scale.apply(-1)).isZero();
    for (Bag bag : List.of(mock(Bag.class), spy(new Bag()))) {
      bag.take(5);
      verify(bag).take(5);
      verifyNoMoreInteractions(bag);
    }
    violates("n < size()", () -> new Bag().take(5));
  }

  @Contracted
  static class Base {
    @Requires("x == 1")
    static void shared(int x) {}

    @Requires("x == 1")
    private void hidden(int x) {}

    @Requires("x == 1")
    void overloaded(int x) {}

    void overloaded(long x) {}
  }

  static class Derived extends Base {
    static void shared(int x) {}

    void hidden(int x) {}
  }

  @Test
  public void staticAndPrivateMethodsAndOverloadsHaveTheirOwnContractOnly() {
    Derived derived = new Derived();
    violates("x == 1", () -> Base.shared(2));
    violates("x == 1", () -> ((Base) derived).hidden(2));
    violates("x == 1", () -> derived.overloaded(2));
    passes(() -> Derived.shared(2));
    passes(() -> derived.hidden(2));
    passes(() -> derived.overloaded(2L));
  }

  @Contracted
  static class Guarded {
    @Requires("rejects(-1)")
    void run() {}

    @Requires("x > 0")
    boolean rejects(int x) {
      return true;
    }

    @Requires("text.length() > 0")
    void read(String text) {}

    @Requires("Thread.holdsLock(this)")
    @Ensures("old(Thread.holdsLock(this)) && Thread.holdsLock(this)")
    synchronized void locked() {}

    @Requires("n >= 0")
    int countDown(int n) {
      return n == 0 ? 0 : countDown(n - 2);
    }
  }

  @Test
  public void nothingIsCheckedInsideAClause() {
    passes(() -> new Guarded().run());
  }

  @Test
  public void aClauseThatThrowsIsFalseAndTheCause() {
    assertThat(violates("text.length() > 0", () -> new Guarded().read(null)))
        .hasCauseInstanceOf(NullPointerException.class);
  }

  @Test
  public void recursiveCallsAreEachChecked() {
    passes(() -> new Guarded().countDown(4));
    violates("n >= 0", () -> new Guarded().countDown(5));
  }

  @Contracted
  interface Locking {
    @Requires("Thread.holdsLock(this)")
    @Ensures("Thread.holdsLock(this)")
    void locked();
  }

  static class PlainLock {
    public synchronized void locked() {}
  }

  @Contracted
  static class BorrowedLock extends PlainLock implements Locking {}

  @Contracted
  interface Tally {
    @Ensures({"result >= 0", "result == count()"})
    int add(int step);

    int count();
  }

  static class PlainTally {
    int count;

    public synchronized int add(int step) {
      count += step;
      return step == 13 ? 0 : count;
    }

    public synchronized int count() {
      return count;
    }
  }

  @Contracted
  static class BorrowedTally extends PlainTally implements Tally {}

  @Test
  public void aSynchronizedBodyThatIsNotWovenRaisesNoAlarmAmongThreads() {
    BorrowedTally tally = new BorrowedTally();
    PlainTally plain = tally;
    passes(
        () ->
            IntStream.range(0, 20_000)
                .parallel()
                .forEach(i -> assertThat(i % 2 == 0 ? tally.add(1) : plain.add(1)).isPositive()));
  }

  @Test
  public void whatNoOtherThreadCanHaveCausedIsStillAViolation() {
    violates("result >= 0", () -> new BorrowedTally().add(-1));
    Tally locked = new BorrowedTally();
    synchronized (locked) {
      violates("result == count()", () -> locked.add(13));
    }
    Tally other = new BorrowedTally() {};
    assertThat(Log.of(() -> other.add(13)))
        .singleElement()
        .asString()
        .contains("result == count()", "another thread");
  }

  @Test
  public void checksOfASynchronizedMethodHoldItsMonitor() {
    passes(() -> new Guarded().locked());
    passes(() -> new BorrowedLock().locked());
    Locking unlocked = () -> {};
    violates("Thread.holdsLock(this)", () -> unlocked.locked());
  }

  @Contracted
  interface Wide {
    @Requires("a + b + c + d + e + f == 21")
    void six(byte a, short b, int c, long d, float e, double f);

    @Ensures("result == h && g == 'g' && rest.length == 2")
    boolean nine(int a, int b, int c, int d, int e, int f, char g, boolean h, String... rest);
  }

  @Contracted
  static class WideImpl implements Wide {
    @Requires("a + b + c + d + e + f + g == 7")
    @Ensures("g == 1")
    WideImpl(int a, int b, int c, int d, int e, int f, int g) {}

    @Requires("g == 7")
    static void seven(int a, int b, int c, int d, int e, int f, int g) {}

    @Override
    public void six(byte a, short b, int c, long d, float e, double f) {}

    @Override
    public boolean nine(
        int a, int b, int c, int d, int e, int f, char g, boolean h, String... rest) {
      return true;
    }
  }

  @Test
  public void anyNumberOfParametersWorks() {
    Wide wide = new WideImpl(1, 1, 1, 1, 1, 1, 1);
    wide.six((byte) 1, (short) 2, 3, 4, 5, 6);
    wide.nine(1, 2, 3, 4, 5, 6, 'g', true, "x", "y");
    WideImpl.seven(1, 2, 3, 4, 5, 6, 7);
    violates("a + b + c + d + e + f == 21", () -> wide.six((byte) 1, (short) 2, 3, 4, 5, 7));
    violates(
        "result == h && g == 'g' && rest.length == 2",
        () -> wide.nine(1, 2, 3, 4, 5, 6, 'g', true));
    violates("g == 7", () -> WideImpl.seven(1, 2, 3, 4, 5, 6, 8));
    violates("a + b + c + d + e + f + g == 7", () -> new WideImpl(1, 1, 1, 1, 1, 1, 2));
    violates("g == 1", () -> new WideImpl(0, 1, 1, 1, 1, 1, 2));
  }
}
