package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;
import org.typedcontracts.runtime.v1.Conjunct;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v3.Inherited;

/** Every kind of contract and declaration, through the API that the runtime uses. */
public class DeclarationsTest {
  private static final String BANK =
      """
      import java.util.*;
      import org.typedcontracts.*;
      @Contracted class Bank implements Account {
        static final Bank BANK = new Bank();
        static final Object VAULT = BANK.new Vault(1);
        static final List<Object> LOG = new ArrayList<>();
        private long limit = 5;
        private String note;
        public long balance() { return 10; }
        @Requires("amount > 0")
        @Requires({"inherited() && (amount <= limit && balance() > 0)",
            "o instanceof String s && amount > 1 && s.isEmpty() && o != null"})
        void take(long amount, Object o) {}
        @Ensures("result == old(LOG.size()) + 1 && result == LOG.size()") int append() { return 0; }
        @Ensures({"note == null || old(note.length()) > 0", "old(note.length()) > 0"}) void early() {}
        @Ensures("inherited() && old(limit) == 5") void extend() {}
        @EnsuresOnThrow(on = java.io.IOException.class, value = "thrown.getMessage() != null")
        @EnsuresOnThrow(on = Secret.class, value = "thrown.code == 1") void fail() {}
        private static class Secret extends Exception { static final long serialVersionUID = 1; int code; }
        static final Object SECRET = new Secret();
        @Requires("a + g.length == 2")
        static <T extends Number> void wide(int a, T b, char c, Map.Entry<T, T> d, byte e, float f, int... g) {}
        @Contracted @Invariant("size <= limit") private class Vault {
          long size = limit;
          @Requires("size <= limit") Vault(int size) {}
        }
        @Contracted enum Coin { ONE(1); @Requires("cents > 0") Coin(int cents) {} }
        @Contracted record Range(@Ensures("result >= 0") int low, int high) {
          @Requires("low <= high") Range {}
        }
      }
      """;

  private static final Miss FIRST = new Miss(0, null);
  private static final String TAKE = "requires take(long,Object)";

  private Compilation compiled;
  private Object bank;

  @BeforeClass
  public void compile() throws Exception {
    compiled = Compilation.of(BANK, "interface Account { long balance(); }").succeeded();
    bank = compiled.constant("Bank", "BANK");
  }

  private static Inherited inherited(boolean holds) {
    return (Inherited)
        Proxy.newProxyInstance(
            Inherited.class.getClassLoader(),
            new Class<?>[] {Inherited.class},
            (proxy, method, arguments) -> holds);
  }

  @Test
  public void repeatedClausesKeepTheirOrderAndLines() throws Exception {
    assertThat(compiled.clauses("Bank", TAKE).clauses())
        .extracting("line")
        .containsExactly(10, 11, 12);
    assertThat(compiled.clauses("Bank", "invariant")).isNull();
  }

  @Test
  public void conjunctsNameWhatTheyReadAndKeepBindingsTogether() throws Throwable {
    Call call = compiled.call("Bank", TAKE, bank, 7L, "");
    Conjunct plain = new Conjunct(false, List.of());
    assertThat(call.clauses().conjuncts())
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactly(
            plain,
            new Conjunct(true, List.of()),
            new Conjunct(false, List.of("Bank")),
            new Conjunct(false, List.of("Bank Account")),
            plain,
            plain);
    assertThat(List.of(call.conjunct(2), call.conjunct(4))).containsExactly(false, true);
  }

  @Test
  public void explanationShowsThePartsThatWereEvaluated() throws Throwable {
    Call call = compiled.call("Bank", TAKE, bank, 7L, "");
    call.clauses().inherit(inherited(true));
    assertThat(call.explain(1, null)).isEqualTo(Map.of("amount", 7L, "limit", 5L));
  }

  @Test
  public void anOldValueIsKeptInTheSlotThatIsLent() throws Exception {
    Call call = compiled.call("Bank", "ensures append()", bank);
    List.class.getMethod("add", Object.class).invoke(compiled.constant("Bank", "LOG"), "x");
    assertThat(call.clauses().oldValues()).isOne();
    assertThat(call.check(1)).isNull();
    assertThat(call.check(2)).usingRecursiveComparison().isEqualTo(FIRST);
  }

  @Test
  public void oldThatThrowsMattersOnlyWhenUsed() throws Exception {
    Miss miss = compiled.call("Bank", "ensures early()", bank).check();
    assertThat(miss.clause()).isEqualTo(1);
    assertThat(miss.cause()).isInstanceOf(NullPointerException.class);
  }

  @Test
  public void aPostconditionMayHaveOldValuesAndInherit() throws Exception {
    var clauses = compiled.clauses("Bank", "ensures extend()");
    clauses.inherit(inherited(false));
    Call call = new Call(clauses, bank);
    assertThat(clauses.inherits()).isTrue();
    assertThat(call.olds().value((long[]) null, Call.AT)).isEqualTo(5L);
    assertThat(call.check()).usingRecursiveComparison().isEqualTo(FIRST);
  }

  @Test
  public void onlyClausesForTheThrownExceptionApply() throws Exception {
    Call call = compiled.call("Bank", "ensuresOnThrow fail()", bank);
    assertThat(call.check(new IllegalStateException())).isNull();
    assertThat(call.check(new IOException())).usingRecursiveComparison().isEqualTo(FIRST);
    assertThat(call.check(compiled.constant("Bank", "SECRET")))
        .usingRecursiveComparison()
        .isEqualTo(new Miss(1, null));
  }

  @Test
  public void manyParametersArriveInAnArray() throws Exception {
    String key = "requires wide(int,Number,char,Map$Entry,byte,float,int[])";
    assertThat(compiled.call("Bank", key, null, 1, 2, 'c', null, (byte) 0, 0f, new int[1]).check())
        .isNull();
  }

  @Test
  public void privateInnerClassSeesItsEnclosingInstance() throws Exception {
    assertThat(compiled.call("Bank$Vault", "invariant", compiled.constant("Bank", "VAULT")).check())
        .isNull();
    assertThat(compiled.call("Bank$Vault", "requires <init>(Bank,int)", null, bank, 6).check())
        .usingRecursiveComparison()
        .isEqualTo(FIRST);
  }

  @Test
  public void enumsAndRecordsHaveContracts() throws Exception {
    String coin = "requires <init>(String,int,int)";
    assertThat(compiled.call("Bank$Coin", coin, null, "ONE", 1, 0).check())
        .usingRecursiveComparison()
        .isEqualTo(FIRST);
    assertThat(compiled.call("Bank$Range", "requires <init>(int,int)", null, 2, 1).check())
        .usingRecursiveComparison()
        .isEqualTo(FIRST);
    assertThat(compiled.call("Bank$Range", "ensures low()", null).check(-1))
        .usingRecursiveComparison()
        .isEqualTo(FIRST);
  }

  @Test
  public void outputIsMarkedForTheAgent() {
    assertThat(compiled.output().resolve("META-INF/typed-contracts/processed")).hasContent("3");
  }
}
