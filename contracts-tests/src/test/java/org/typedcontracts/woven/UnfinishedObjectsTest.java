package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Invariant;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.Requires;

/**
 * Each excuse for an object that is still being made, beside a broken object that is caught all the
 * same.
 */
public class UnfinishedObjectsTest {
  private static final String ORDERED = "from <= to";

  @Contracted
  @Invariant(ORDERED)
  public static class Range implements Cloneable {
    int from;
    int to;

    public int getFrom() {
      return from;
    }

    public void setFrom(int from) {
      this.from = from;
    }

    @Requires("to < 1000")
    public void setTo(int to) {
      this.to = to;
    }

    @Override
    public Range clone() throws CloneNotSupportedException {
      Range copy = (Range) super.clone();
      copy.setFrom(from + 100);
      copy.setTo(to + 100);
      return copy;
    }

    void shiftInTwoSteps() {
      Contracts.Scope scope = Contracts.updating(this);
      try (scope) {
        from++;
      }
      to++;
    }

    class Slider {
      void slide(int by) {
        setFrom(from + by);
        setTo(to + by);
      }
    }

    static class Stranger {
      void push(Range range) {
        range.setFrom(5);
      }
    }
  }

  @Contracted
  @Invariant("name != null")
  public static class Person {
    public String name;
  }

  static class Holder implements Cloneable {
    @Override
    public Holder clone() {
      new Range().setFrom(1);
      return this;
    }
  }

  public static class Meddler {
    public void setAt(int at) {
      new Range().setFrom(at);
    }
  }

  @Contracted
  @Invariant("name != null && city != null")
  public static class Address {
    final String name;
    String city;

    @JsonCreator
    Address(@JsonProperty("name") String name) {
      this.name = name;
    }

    public void setCity(String city) {
      this.city = city;
    }

    @JsonProperty("place")
    @SuppressWarnings("UnusedMethod")
    private void unpack(List<String> place) {
      setCity(place.get(0));
    }
  }

  @Contracted
  @Invariant("n > 0")
  public record Count(int n) {
    Count setN(int other) {
      return new Count(other);
    }
  }

  @Contracted
  @Invariant("n >= 0")
  public static class Node {
    int n;

    public void setN(int given) {
      new Node().lower(given);
    }

    void lower(int by) {
      n -= by;
    }
  }

  @Contracted
  @Invariant("order != null")
  public static class Line {
    Order order;

    void belongTo(Order owner) {
      order = owner;
    }
  }

  public static class Order {
    public void setLines(List<Line> lines) {
      lines.forEach(line -> line.belongTo(this));
    }
  }

  private final ObjectMapper json = new ObjectMapper();

  @Test
  public void jacksonFillsAnObjectAndTheNextCallChecksIt() throws IOException {
    assertThat(json.readValue("{\"from\": 3, \"to\": 9}", Range.class).getFrom()).isEqualTo(3);
    assertThat(json.readValue("{\"name\": \"Ada\"}", Person.class).name).isEqualTo("Ada");
    Range broken = json.readValue("{\"from\": 9, \"to\": 3}", Range.class);
    violates(ORDERED, () -> broken.getFrom());
    violates("name != null", () -> new Person());
  }

  @Test
  public void jacksonMayGoOnAfterAConstructorWithArgumentsOnlyIfThereAreSetters()
      throws IOException {
    assertThat(json.readValue("{\"name\": \"a\", \"city\": \"b\"}", Address.class).city)
        .isEqualTo("b");
    assertThat(json.readValue("{\"name\": \"a\", \"place\": [\"c\"]}", Address.class).city)
        .isEqualTo("c");
    violates("name != null && city != null", () -> new Address("a"));
    assertThat(catchThrowable(() -> json.readValue("{\"n\": 0}", Count.class)))
        .hasStackTraceContaining("Invariant of Count violated");
  }

  @Test
  public void aSetterThatJacksonCallsExcusesNoOtherObjectOfItsClass() {
    assertThat(catchThrowable(() -> json.readValue("{\"n\": 1}", Node.class)))
        .hasStackTraceContaining("Invariant of Node violated");
  }

  @Test
  public void aParentsSetterCompletesWhatJacksonHasMadeButNoLaterCallDoes() throws IOException {
    assertThat(json.readValue("{\"lines\": [{}, {}]}", Order.class)).isNotNull();
    Line orphan = json.readValue("{}", Line.class);
    violates("order != null", () -> orphan.belongTo(new Order()));
  }

  @Test
  public void jacksonExcusesNeitherWritingNorWhatASetterDoesToOthers() {
    Range broken = new Range();
    broken.from = 1;
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> json.writeValueAsString(broken),
            () -> json.readValue("{\"at\": 1}", Meddler.class))) {
      assertThat(catchThrowable(call)).hasStackTraceContaining("Invariant of Range violated");
    }
  }

  @Test
  public void theCopyInCloneRestsAndAnotherClasssCloneExcusesNothing()
      throws CloneNotSupportedException {
    assertThat(new Range().clone().getFrom()).isEqualTo(100);
    violates(ORDERED, () -> new Holder().clone());
  }

  @Test
  public void anInnerClassIsInsideAndAStaticOneIsNot() {
    Range range = new Range();
    range.new Slider().slide(5);
    assertThat(range.getFrom()).isEqualTo(5);
    violates(ORDERED, () -> new Range.Stranger().push(new Range()));
  }

  @Test
  public void anUpdateRestsOneObjectsInvariantsAndNothingElse() {
    Range range = new Range();
    Contracts.Scope scope = Contracts.updating(range);
    try (scope) {
      range.setFrom(5);
      Contracts.updating(range).close();
      violates("to < 1000", () -> range.setTo(1000));
      violates(ORDERED, () -> new Range().setFrom(5));
      assertThat(CompletableFuture.supplyAsync(() -> catchThrowable(() -> range.getFrom())).join())
          .isInstanceOf(InvariantViolation.class);
      range.setTo(9);
    }
    violates(ORDERED, () -> range.setFrom(10));
  }

  @Test
  public void closingAnUpdateChecksOnceUnlessTheObjectIsInACall() {
    Range range = new Range();
    range.shiftInTwoSteps();
    Contracts.Scope scope = Contracts.updating(range);
    range.setFrom(5);
    assertThat(CompletableFuture.supplyAsync(() -> catchThrowable(scope::close)).join())
        .hasMessageContaining("on the thread that opened it");
    assertThat(violates(ORDERED, scope::close))
        .hasMessageContaining("violated after an update")
        .hasMessageContaining("from = 5");
    passes(scope::close);
  }

  @Contracted
  @Invariant("attempts() > 0")
  interface Retry {
    default int attempts() {
      return 3;
    }
  }

  @SuppressWarnings("contracts")
  static final class Generated implements Retry {
    private final int attempts;

    Generated(int less) {
      attempts = Retry.super.attempts() - less;
    }

    @Override
    public int attempts() {
      return attempts;
    }
  }

  @Test
  public void aDefaultMethodThatAnUnmarkedConstructorCallsMeetsNoInvariant() {
    assertThat(new Generated(0).attempts()).isEqualTo(3);
    Retry broken = new Generated(3);
    violates("attempts() > 0", () -> broken.attempts());
    assertThatThrownBy(() -> Contracts.assertChecked(Generated.class))
        .hasMessageContaining("gets an invariant from Retry");
  }
}
