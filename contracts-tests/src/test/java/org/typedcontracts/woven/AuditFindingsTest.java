package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Ladder;
import org.typedcontracts.support.Ladder.Truth;
import org.typedcontracts.support.Report;

/** What the audit makes of calls: findings, and the verdict of each policy. */
public class AuditFindingsTest {
  private static final List<String> POLICIES =
      List.of("client-conforming", "eiffel", "jml", "client-aware", "methods-rule");

  /** Client, server, and the truth of pre, post, and the invariant before and after. */
  @DataProvider
  Object[][] situations() {
    return new Object[][] {
      {"C SSC TTT TTT TTT TTT", List.of()},
      {"C SSC FFF TTT TTT TTT", List.of()},
      {"SC SSC FTT TTT TTT TTT", List.of()},
      {"C SSC TTT TTT FFF FFF", List.of()},
      {"SC SSC FFT TTT TTT TTT", List.of("surprising-execution P1")},
      {"C SSC FTF TTT TTT TTT", List.of("surprising-unsafe-execution P2 SSC<SC")},
      {"C SC TFF TTT TTT TTT", List.of("unsafe-execution P3 SC<C")},
      {"C SSC TFT TTT TTT TTT", List.of("stricter-type-between SC<C")},
      {"SC SC TTT FTT TTT TTT", List.of("surprising-failure P4 SC<C")},
      {"SC SC FTT FTT TTT TTT", List.of("promise-not-owed P4")},
      {"C SSC TTT TFT TTT TTT", List.of("surprising-failure P5 P7 SSC<SC")},
      {"C SSC TFT TFT TTT TTT", List.of("stricter-type-between SC<C", "promise-not-owed P5")},
      {"C SSC TTT TTF TTT TTT", List.of("unseen-breach P6 P7")},
      {"C SC TFT TFT TTT TTT", List.of("unsafe-execution P3 SC<C", "promise-not-owed P6")},
      {"C SSC FFT TTF TTT TTT", List.of("unseen-breach P6 P7", "surprising-execution P1")},
      {"C SC TTT TTT TTT TFT", List.of("unseen-breach P6 P7")},
      {"SC SC TTT TTT TTT FTT", List.of("surprising-failure P4 SC<C")},
      {"C SC TTT FTT TTT TTT", List.of("promises-less SC<C")},
      {"C SC TTT TTT TTT FTT", List.of("promises-less SC<C")},
      {"C SC TTT FFT TTT TTT", List.of("broken-contract SC<C")},
      {"C C TTT FTT TTT TTT", List.of("broken-contract")},
      {"SC SC TTT TTT FTT FTT", List.of("weaker-invariant SC<C")},
      {"C SC TTT TTT TFT TFT", List.of("broken-on-entry")}
    };
  }

  @Test(dataProvider = "situations")
  public void namesEachSituationAsThePaperDoes(String situation, List<String> findings) {
    String[] words = situation.split(" ");
    Truth truth = new Truth(words[2], words[3], words[4], words[5]);
    Report report = Report.of("policy=off", () -> Ladder.verdict(words[0], words[1], truth));
    assertThat(report.findings()).isEqualTo(findings);
  }

  @Contracted
  interface Tally {
    @Ensures("result > 0")
    int total();
  }

  @Contracted
  static class Stepper {
    public int total() {
      return 0;
    }
  }

  static class Borrower extends Stepper implements Tally {}

  @Test
  public void aBorrowedBodyDisprovesTheTypeThatBorrowsIt() {
    Tally tally = new Borrower() {};
    assertThat(Report.of("policy=off", () -> tally.total()).findings())
        .containsExactly("broken-contract Borrower<Tally");
  }

  private record Case(String client, String server, Truth truth) {
    String verdict() {
      return Ladder.verdict(client, server, truth);
    }
  }

  private static List<Case> cases() {
    List<String> levels = List.of("C", "SC", "SSC");
    Random random = new Random(1);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < 250; i++) {
      int server = random.nextInt(3);
      Truth truth =
          new Truth(
              letters(random, 0.7),
              letters(random, 0.7),
              letters(random, 0.9),
              letters(random, 0.9));
      cases.add(new Case(levels.get(random.nextInt(server + 1)), levels.get(server), truth));
    }
    return cases;
  }

  private static String letters(Random random, double truth) {
    return random
        .doubles(3)
        .mapToObj(draw -> draw < truth ? "T" : "F")
        .collect(Collectors.joining());
  }

  private static List<String> verdicts(String settings) {
    List<String> verdicts = new ArrayList<>();
    under(settings + " values=hide", () -> cases().forEach(each -> verdicts.add(each.verdict())));
    return verdicts;
  }

  /** Counts by client, server and verdict, of the verdict that a JSON pointer picks. */
  private static Map<String, Long> audited(Report report, String pointer) {
    Map<String, String> words =
        Map.of("accepted", "ok", "rejected-on-entry", "entry", "rejected-on-exit", "exit");
    Map<String, Long> counts = new TreeMap<>();
    for (JsonNode outcome : report.outcomes("m()").toList()) {
      String client = Report.simple(outcome.at("/call/client"));
      String server = Report.simple(outcome.at("/call/server"));
      String verdict = words.get(outcome.at(pointer).asText());
      counts.merge(client + " " + server + " " + verdict, outcome.get("count").asLong(), Long::sum);
    }
    return counts;
  }

  private static Map<String, Long> counted(List<String> verdicts) {
    Map<String, Long> counts = new TreeMap<>();
    List<Case> cases = cases();
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      counts.merge(each.client + " " + each.server + " " + verdicts.get(i), 1L, Long::sum);
    }
    return counts;
  }

  @Test
  public void predictsWhatEachPolicyReallyDoes() {
    Report report =
        Report.of(
            "policy=off", () -> assertThat(cases().stream().map(Case::verdict)).containsOnly("ok"));
    for (String policy : POLICIES) {
      List<String> real = verdicts("policy=" + policy);
      assertThat(audited(report, "/verdicts/" + policy)).as(policy).isEqualTo(counted(real));
      assertThat(report.json().at("/changes/" + policy + "/rejected").asLong())
          .isEqualTo(real.stream().filter(verdict -> !verdict.equals("ok")).count());
    }
  }

  @DataProvider
  Object[] settings() {
    return Stream.concat(
            POLICIES.stream().map(policy -> "policy=" + policy),
            Stream.of("post=g-POST", "pre=s-PRE", "level=pre", "unsafe=execute", "unsafe=frame"))
        .toArray();
  }

  @Test(dataProvider = "settings")
  public void changesNoOutcomeAndRecordsTheRealOne(String settings) {
    List<String> real = verdicts(settings);
    Report report = Report.of(settings, () -> assertThat(verdicts(settings)).isEqualTo(real));
    assertThat(audited(report, "/verdict")).isEqualTo(counted(real));
  }

  @Contracted
  interface Account {
    long balance();

    @Requires("amount <= 1000")
    @Ensures("balance() == old(balance()) - amount")
    void withdraw(long amount);
  }

  @Contracted
  static class Basic implements Account {
    long balance = 5000;

    @Override
    public long balance() {
      return balance;
    }

    @Override
    public void withdraw(long amount) {
      balance -= amount;
    }
  }

  static class Capped extends Basic {
    @Requires("amount < 100")
    @Override
    public void withdraw(long amount) {
      balance = 0;
    }
  }

  static class Leaky extends Basic {
    @Override
    public void withdraw(long amount) {
      balance -= amount + 1;
    }
  }

  static class LeakyChild extends Leaky {}

  private static void pay(Account account, long amount) {
    account.withdraw(amount);
  }

  @Test
  public void aFindingHasTypesClausesACallSiteACountAndTheFirstValues() {
    Report report =
        Report.of(
            () -> Stream.of(777, 778, 779).forEach(n -> violation(() -> pay(new Capped(), n))));
    assertThat(report.findings()).containsExactly("unsafe-execution P3 Capped<Account");
    JsonNode finding = report.json().at("/findings/0");
    assertThat(finding.at("/call/client").asText()).isEqualTo(Account.class.getName());
    assertThat(finding.at("/call/server").asText()).isEqualTo(Capped.class.getName());
    assertThat(finding.at("/clause/text").asText()).isEqualTo("amount < 100");
    assertThat(finding.at("/example/held/0/text").asText()).isEqualTo("amount <= 1000");
    assertThat(finding.at("/example/values/amount").asText()).isEqualTo("777");
    assertThat(finding.at("/example/callSite").asText())
        .matches("AuditFindingsTest\\.pay\\(AuditFindingsTest\\.java:\\d+\\)");
    assertThat(finding.get("count").asLong()).isEqualTo(3);
    assertThat(report.html()).contains("1 type is not a behavioural subtype", "demands more than ");
  }

  @Test
  public void theExitOfACallThatWasStoppedOnEntryIsUnknown() {
    Report report = Report.of(() -> violation(() -> pay(new Capped(), 500)));
    assertThat(report.json().at("/changes/eiffel/exitUnknown").asLong()).isEqualTo(1);
    assertThat(report.json().at("/changes/eiffel/accepted").asLong()).isZero();
    assertThat(report.json().at("/changes/methods-rule/total").asLong()).isZero();
  }

  @Test
  public void inLogModeThatCallRunsAndItsExitIsKnown() {
    Report report = Report.of("on-violation=log", () -> pay(new Capped(), 500));
    JsonNode outcome = report.outcomes("withdraw(long)").findFirst().orElseThrow();
    assertThat(outcome.get("verdict").asText()).isEqualTo("rejected-on-entry");
    assertThat(outcome.at("/verdicts/eiffel").asText()).isEqualTo("rejected-on-exit");
    assertThat(report.json().at("/changes/eiffel/rejectedElsewhere").asLong()).isEqualTo(1);
  }

  @Test
  public void aRedirectedCallIsJudgedByTheStateBeforeIt() {
    Basic account = new Capped();
    Report report = Report.of("unsafe=redirect", () -> account.withdraw(500));
    assertThat(account.balance).isEqualTo(4500);
    assertThat(report.findings()).containsExactly("unsafe-execution P3 Capped<Basic");
    assertThat(
            report
                .outcomes("withdraw(long)")
                .filter(outcome -> Report.simple(outcome.at("/call/server")).equals("Capped"))
                .map(outcome -> outcome.get("verdict").asText()))
        .containsExactly("exit-unknown");
  }

  @Test
  public void theClassWhoseCodeRanIsBlamedForAnInheritedPromise() {
    Report report = Report.of(() -> violation(() -> pay(new LeakyChild(), 1)));
    assertThat(report.findings()).containsExactly("broken-contract Leaky<Account");
  }

  @Test
  public void hiddenValuesAreInNoFile() {
    Report report = Report.of("values=hide", () -> violation(() -> pay(new Capped(), 987)));
    assertThat(report.findings()).hasSize(1);
    assertThat(report.json().at("/findings/0/example/values")).isEmpty();
    assertThat(report.html()).doesNotContain(">987");
  }
}
