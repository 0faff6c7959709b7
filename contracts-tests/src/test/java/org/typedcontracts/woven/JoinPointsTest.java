package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.SourceLocation;
import org.aspectj.runtime.reflect.Factory;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;
import org.typedcontracts.aspects.JoinPoints;

/** A join point carries its site in its source location, and is shared with the user's aspects. */
public class JoinPointsTest {
  @Contracted
  interface Task {
    @Requires("true")
    void run();
  }

  static class Job implements Task {
    @Override
    public void run() {}
  }

  private static StaticPart callOfRun() {
    return new Factory("Caller.java", JoinPointsTest.class)
        .makeMethodSJP(
            JoinPoint.METHOD_CALL,
            1,
            "run",
            Task.class,
            new Class<?>[0],
            new String[0],
            new Class<?>[0],
            void.class,
            42);
  }

  @Test
  public void otherAspectsSeeTheSameLocation() {
    StaticPart joinPoint = callOfRun();
    SourceLocation before = joinPoint.getSourceLocation();
    JoinPoints.offer(joinPoint, new Job());
    SourceLocation after = joinPoint.getSourceLocation();
    assertThat(after)
        .as("AspectJ's field can still be written")
        .isNotSameAs(before)
        .hasToString("Caller.java:42");
    assertThat(after.getFileName()).isEqualTo("Caller.java");
    assertThat(after.getLine()).isEqualTo(42);
    assertThat(after.getWithinType()).isEqualTo(JoinPointsTest.class);
  }

  @Test
  public void aJoinPointThatCannotCarryItsSiteGivesTheSameAnswers() {
    StaticPart real = callOfRun();
    StaticPart foreign =
        (StaticPart)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {StaticPart.class},
                (proxy, method, arguments) ->
                    method.getName().equals("equals")
                        ? proxy == arguments[0]
                        : method.invoke(real, arguments));
    assertThat(JoinPoints.offer(foreign, new Job()))
        .isPositive()
        .isEqualTo(JoinPoints.offer(callOfRun(), new Job()));
    Task lambda = () -> {};
    assertThat(JoinPoints.offer(foreign, lambda)).isZero();
    assertThat(JoinPoints.checksAtCallSite(foreign, lambda)).isTrue();
  }
}
