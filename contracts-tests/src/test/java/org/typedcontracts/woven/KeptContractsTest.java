package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violates;

import java.util.Iterator;
import java.util.List;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

/** Places where a contract could be lost without a word. */
public class KeptContractsTest {
  @Contracted
  record Person(
      @Requires("!name.isEmpty()") @Requires("name.length() < 9") String name,
      @Requires("age >= 0") @Ensures("result < 150") int age) {
    Person(int age) {
      this("nobody", age);
    }
  }

  @Contracted
  record Pair(@Requires("low >= 0") int low, int... rest) {
    @Requires("rest.length > 0")
    Pair {}

    @Override
    public int low() {
      return low;
    }
  }

  @Test
  public void aComponentsPreconditionIsTheCanonicalConstructors() {
    assertThat(new Person("Ada", 36).age()).isEqualTo(36);
    assertThat(violates("age >= 0", () -> new Person("Ada", -1)))
        .hasMessageContaining("Precondition of Person(String, int)");
    violates("name.length() < 9", () -> new Person("Bartholomew", 1));
    violates("age >= 0", () -> new Person(-1));
    violates("low >= 0", () -> new Pair(-1, 1));
    violates("rest.length > 0", () -> new Pair(1));
  }

  @Test
  public void aComponentsPostconditionIsTheAccessors() {
    Person old = new Person("Ada", 200);
    violates("result < 150", () -> old.age());
  }

  @Contracted
  interface Cursor extends Iterator<String> {
    @Override
    @Requires("hasNext()")
    String next();
  }

  @Contracted
  interface Rewindable extends Iterator<String> {}

  @Contracted
  static class Spent implements Rewindable, Cursor {
    @Override
    public boolean hasNext() {
      return false;
    }

    @Override
    public String next() {
      return "";
    }
  }

  @Test
  public void aSiblingThatNeverMentionsTheMethodErasesNothing() {
    for (String policy : List.of("client-conforming", "eiffel", "jml", "methods-rule")) {
      under(
          "policy=" + policy,
          () -> {
            violates("hasNext()", () -> new Spent().next());
            violates("hasNext()", () -> ((Rewindable) new Spent()).next());
          });
    }
  }

  @Test
  public void aCallerThatHeldAPlainTypeIsNotSaidToHaveHeldAnother() {
    Iterator<String> plain = new Spent();
    assertThat(violates("hasNext()", () -> plain.next()))
        .hasMessageContaining("called on Spent at")
        .hasMessageNotContaining("called as");
    assertThat(violates("hasNext()", () -> new Spent().next()))
        .hasMessageContaining("called as Spent at");
  }
}
