package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Log;

/** Settings as people type them. */
public class TypedSettingsTest {
  @Contracted
  static class Gate {
    @Requires("x >= 0")
    void pass(int x) {}
  }

  @AfterMethod
  public void reset() {
    Contracts.reset();
  }

  @DataProvider
  Object[] waysToSwitchOff() {
    return new Object[] {
      "enabled=false",
      "enabled=off",
      "level.root=off",
      "level.ROOT=OFF",
      "level.*=off",
      "level=false",
      "policy=false",
      "level.org.typedcontracts.*=off",
      "level.org.typedcontracts..*=off",
      "level.org.**=off",
      "level.org.typedcontracts.woven.TypedSettingsTest.Gate=off",
      "level.org.typedcontracts.woven.TypedSettingsTest$Gate=off"
    };
  }

  @Test(dataProvider = "waysToSwitchOff")
  public void eachSwitchesOffWithoutAWord(String setting) {
    assertThat(set(setting)).isEmpty();
    passes(() -> new Gate().pass(-1));
    set(setting.split("=")[0] + "=");
    violates("x >= 0", () -> new Gate().pass(-1));
  }

  @Test
  public void camelCaseWillDo() {
    set("policy=clientAware");
    set("onViolation=LOG");
    assertThat(Contracts.settings())
        .containsEntry("contracts.policy", "client-aware")
        .containsEntry("contracts.on-violation", "log");
  }

  @Test
  public void anAuditIsSwitchedByABoolean() {
    for (String off : List.of("off", "false", "NO")) {
      set("audit=true");
      assertThat(Contracts.settings())
          .containsEntry("contracts.audit", Path.of("target", "contracts-audit").toString());
      set("audit=" + off);
      assertThat(Contracts.settings()).doesNotContainKey("contracts.audit");
    }
  }

  @DataProvider
  Object[][] slips() {
    return new Object[][] {
      {"levle=off", "Did you mean contracts.level?"},
      {"mode=off", "Did you mean contracts.policy?"},
      {"upload-dir=x", "is ignored."},
      {"policy.org=off", "take a package or class."},
      {"level.org.typedcontarcts.woven=off", "Did you mean org.typedcontracts.woven?"},
      {
        "level.org.typedcontracts.woven.typedSettingsTest=off",
        "Did you mean org.typedcontracts.woven.TypedSettingsTest?"
      },
      {"level.net.elsewhere=off", "names no package or class that is on the class path."}
    };
  }

  @Test(dataProvider = "slips")
  public void aSlipGetsAWarningAndAGuessOnlyIfThatIsGood(String setting, String ending) {
    assertThat(set(setting)).singleElement().asString().endsWith(ending + "\n");
    violates("x >= 0", () -> new Gate().pass(-1));
  }

  @Test
  public void theMavenPluginsOptionsAreNotUnknown() {
    assertThat(set("weaving=load-time")).isEmpty();
  }

  private static List<String> set(String setting) {
    String[] sides = setting.split("=", -1);
    return Log.of(() -> Contracts.set("contracts." + sides[0], sides[1]));
  }
}
