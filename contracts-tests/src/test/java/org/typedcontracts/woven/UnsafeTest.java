package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violates;

import java.util.List;
import org.testng.annotations.Test;
import org.typedcontracts.Blame;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Log;

/** The paper's section 7.3: what happens when only the server's precondition fails. */
public class UnsafeTest {
  @Contracted
  interface Teller {
    @Requires("a >= 0 && a <= 1000")
    String withdraw(int a);
  }

  @Contracted
  static class Account implements Teller {
    int reserve = 2000;

    @Ensures("a != 13")
    @Override
    public String withdraw(int a) {
      if (a == 7) {
        throw new IllegalStateException("seven");
      }
      return "account";
    }
  }

  static class Limited extends Account {
    private int count = 4;

    @Requires({"inherited() && count <= 3", "a != 500", "a < reserve"})
    @Override
    public String withdraw(int a) {
      return "limited";
    }
  }

  private final Limited limited = new Limited();
  private final Account account = limited;
  private final Teller teller = limited;

  @Test
  public void rejectsBothClientsByDefault() {
    assertThat(violates("inherited() && count <= 3", () -> account.withdraw(200)).blame())
        .isEqualTo(Blame.HIERARCHY);
    assertThat(violates("inherited() && count <= 3", () -> limited.withdraw(200)).blame())
        .isEqualTo(Blame.CLIENT);
  }

  @Test
  public void executeRunsTheServerButStillHoldsTheClientToItsView() {
    under(
        "unsafe=execute",
        () -> {
          assertThat(account.withdraw(500)).isEqualTo("limited");
          violates("a >= 0 && a <= 1000", () -> account.withdraw(-1));
          violates("a != 13", () -> account.withdraw(13));
        });
  }

  @Test
  public void redirectRunsTheClientsImplementationAndChecksItsExit() {
    under(
        "unsafe=redirect",
        () -> {
          assertThat(account.withdraw(200)).isEqualTo("account");
          violates("a != 13", () -> account.withdraw(13));
          assertThatThrownBy(() -> account.withdraw(7)).hasMessage("seven");
        });
  }

  static class Silent extends Limited {
    @Override
    public String withdraw(int a) {
      return "silent";
    }
  }

  @Contracted
  interface Doubling {
    default long twice(long x) {
      return 2 * x;
    }
  }

  @Contracted
  interface Small extends Doubling {
    @Requires("x < 10")
    @Override
    long twice(long x);
  }

  static class Zero implements Small {
    @Override
    public long twice(long x) {
      return 0;
    }
  }

  @Test
  public void redirectSkipsAnyWovenBodyBelowTheStricterType() {
    Account anonymous =
        new Limited() {
          @Override
          public String withdraw(int a) {
            return "anonymous";
          }
        };
    Doubling zero = new Zero();
    under(
        "unsafe=redirect",
        () -> {
          assertThat(((Account) new Silent()).withdraw(200)).isEqualTo("account");
          assertThat(anonymous.withdraw(200)).isEqualTo("account");
          assertThat(List.of(zero.twice(1), zero.twice(50))).containsExactly(0L, 100L);
        });
  }

  @Contracted
  static class Box<T> {
    String put(T item) {
      return "box";
    }
  }

  abstract static class Chain extends Box<String> {
    Chain next;

    @Requires("!item.isEmpty()")
    @Override
    String put(String item) {
      return next == null ? put(0) : next.put(item);
    }

    abstract String put(int number);
  }

  @Test
  public void aRedirectedMethodMayHaveABridgeAndAnAbstractOverload() {
    Box<String> box =
        new Chain() {
          @Override
          String put(int number) {
            return "chain";
          }
        };
    assertThat(violates("!item.isEmpty()", () -> box.put("")).blame()).isEqualTo(Blame.HIERARCHY);
    under("unsafe=redirect", () -> assertThat(box.put("") + box.put("x")).isEqualTo("boxchain"));
  }

  @Test
  public void redirectRejectsWhereTheBodyIsNotWovenAndSaysSo() {
    Doubling lambda = (Small) x -> 0;
    assertThat(
            Log.of(
                () -> under("unsafe=redirect", () -> violates("x < 10", () -> lambda.twice(50)))))
        .singleElement()
        .asString()
        .contains("cannot skip the body");
  }

  @Contracted
  static class Store {
    @Requires("key > 0")
    Object get(int key) {
      return key == 1 ? "one" : key;
    }
  }

  static class TextStore extends Store {
    @Requires("key > 5")
    @Override
    String get(int key) {
      return "many";
    }
  }

  @Test
  public void aRedirectedResultThatTheOverrideCannotReturnIsExplained() {
    Store store = new TextStore();
    under(
        "unsafe=redirect",
        () -> {
          assertThat(store.get(1)).isEqualTo("one");
          assertThatThrownBy(() -> store.get(2))
              .hasMessageContainingAll("cannot return a java.lang.Integer", "TextStore.get(int)");
        });
  }

  @Test
  public void redirectRejectsWhenTheClientHasNoImplementation() {
    under(
        "unsafe=redirect", () -> violates("inherited() && count <= 3", () -> teller.withdraw(200)));
  }

  @Test
  public void frameGivesExample3TheOutcomeItsAuthorWished() {
    under(
        "unsafe=frame",
        () -> {
          assertThat(account.withdraw(200)).isEqualTo("limited");
          violates("inherited() && count <= 3", () -> limited.withdraw(200));
        });
  }

  @Test
  public void frameRejectsAConjunctThatTheClientCouldHaveSeen() {
    Account poor = new Limited();
    poor.reserve = 10;
    under(
        "unsafe=frame",
        () -> {
          assertThatThrownBy(() -> account.withdraw(500)).isInstanceOf(PreconditionViolation.class);
          assertThatThrownBy(() -> poor.withdraw(200)).isInstanceOf(PreconditionViolation.class);
          assertThat(((Teller) poor).withdraw(200)).isEqualTo("limited");
        });
  }
}
