package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violates;

import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

/** A primitive old value waits in a cell that the next call uses again. */
public class OldValuesTest {
  @Contracted
  static class Extremes {
    boolean flag = true;
    byte tiny = Byte.MIN_VALUE;
    short small = Short.MIN_VALUE;
    char letter = Character.MAX_VALUE;
    int whole = Integer.MIN_VALUE;
    long large = Long.MIN_VALUE;
    float single = 0.1f;
    double wide = 0.1;

    @Ensures("flag == old(flag)")
    void keepBoolean(Runnable change) {
      change.run();
    }

    @Ensures("tiny == old(tiny)")
    void keepByte(Runnable change) {
      change.run();
    }

    @Ensures("small == old(small)")
    void keepShort(Runnable change) {
      change.run();
    }

    @Ensures("letter == old(letter)")
    void keepChar(Runnable change) {
      change.run();
    }

    @Ensures("whole == old(whole)")
    void keepInt(Runnable change) {
      change.run();
    }

    @Ensures("large == old(large)")
    void keepLong(Runnable change) {
      change.run();
    }

    @Ensures("single == old(single)")
    void keepFloat(Runnable change) {
      change.run();
    }

    @Ensures("wide == old(wide)")
    void keepDouble(Runnable change) {
      change.run();
    }
  }

  @Test
  public void everyPrimitiveTypeComesBackAsItWas() {
    Extremes e = new Extremes();
    passes(() -> e.keepBoolean(() -> {}));
    violates("flag == old(flag)", () -> e.keepBoolean(() -> e.flag = false));
    passes(() -> e.keepByte(() -> {}));
    violates("tiny == old(tiny)", () -> e.keepByte(() -> e.tiny--));
    passes(() -> e.keepShort(() -> {}));
    violates("small == old(small)", () -> e.keepShort(() -> e.small--));
    passes(() -> e.keepChar(() -> {}));
    violates("letter == old(letter)", () -> e.keepChar(() -> e.letter--));
    passes(() -> e.keepInt(() -> {}));
    violates("whole == old(whole)", () -> e.keepInt(() -> e.whole--));
    passes(() -> e.keepLong(() -> {}));
    violates("large == old(large)", () -> e.keepLong(() -> e.large--));
    passes(() -> e.keepFloat(() -> {}));
    violates("single == old(single)", () -> e.keepFloat(() -> e.single--));
    passes(() -> e.keepDouble(() -> {}));
    violates("wide == old(wide)", () -> e.keepDouble(() -> e.wide--));
  }

  @Contracted
  static class Base {
    static int evaluations;
    long first;
    long second = 1000;

    @Requires("depth >= 0")
    @Ensures("counted(first == old(first) + depth + 1)")
    void descend(int depth, int slipAt) {}

    static boolean counted(boolean holds) {
      evaluations++;
      return holds;
    }
  }

  static class Silent extends Base {}

  static class Derived extends Silent {
    @Ensures("second == old(second) - depth - 1")
    @Override
    void descend(int depth, int slipAt) {
      first++;
      second -= depth == slipAt ? 2 : 1;
      if (depth > 0) {
        descend(depth - 1, slipAt);
      }
    }
  }

  @DataProvider
  Object[] policiesThatCheckEveryType() {
    return new Object[] {"policy=eiffel", "policy=jml", "policy=methods-rule"};
  }

  @Test(dataProvider = "policiesThatCheckEveryType")
  public void eachDeclarationAndEachRecursiveCallHasItsOwn(String policy) {
    under(
        policy,
        () -> {
          Base object = new Derived();
          for (int time = 0; time < 20; time++) {
            passes(() -> object.descend(20, -1));
          }
          violates("second == old(second) - depth - 1", () -> object.descend(20, 7));
        });
  }

  @Test(dataProvider = "policiesThatCheckEveryType")
  public void anInheritedPostconditionIsEvaluatedOnce(String policy) {
    Base object = new Derived();
    Base.evaluations = 0;
    under(policy, () -> object.descend(0, -1));
    assertThat(Base.evaluations).isEqualTo(1);
  }
}
