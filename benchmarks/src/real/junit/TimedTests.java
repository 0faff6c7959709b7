package driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs JUnit 4 tests, and records each outcome and the CPU time of the JVM. */
final class TimedTests extends RunListener {
  private record Outcome(Description test, String text) {}

  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private int recordedAtStart;

  private TimedTests() {}

  static void run(Request tests, Findings findings) {
    TimedTests listener = new TimedTests();
    JUnitCore junit = new JUnitCore();
    junit.addListener(listener);
    junit.run(tests);
    findings.time("tests, CPU s", Findings.processCpu().toMillis() / 1e3);
    // Generated suites repeat their names, so each test gets a number among its namesakes.
    Map<String, Integer> namesakes = new HashMap<>();
    for (Outcome outcome : listener.outcomes) {
      String name = outcome.test().getDisplayName();
      findings.result(name + " #" + namesakes.merge(name, 1, Integer::sum), outcome.text());
    }
    for (Failure failure : listener.failures) {
      System.out.println(failure.getTestHeader() + ": " + failure.getTrace());
    }
  }

  @Override
  public void testStarted(Description test) {
    recordedAtStart = outcomes.size();
  }

  @Override
  public void testFailure(Failure failure) {
    failures.add(failure);
    String thrown = failure.getException().getClass().getName();
    outcomes.add(new Outcome(failure.getDescription(), "failed with " + thrown));
  }

  @Override
  public void testAssumptionFailure(Failure failure) {
    outcomes.add(new Outcome(failure.getDescription(), "skipped"));
  }

  @Override
  public void testFinished(Description test) {
    if (outcomes.size() == recordedAtStart) {
      outcomes.add(new Outcome(test, "passed"));
    }
  }
}
