package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.Requires;

/**
 * Forms, JSON and configuration: valid input passes through invalid states, and invalid input does
 * not arrive.
 */
public class BindingTest {
  private static final String PLAN = "{\"spans\": {\"a\": [{\"low\": %d, \"high\": 9}]}}";
  private static final String LEGS = "/legs?first.to=4&name=n&second.from=%d&second.to=9";

  @Contracted
  @Invariant("from <= to")
  @ConfigurationProperties("range")
  public static class Range {
    private int from;
    private int to;

    public void setFrom(int from) {
      this.from = from;
    }

    public void setTo(int to) {
      this.to = to;
    }
  }

  public record Trip(Range days) {}

  /** It is filled through its fields, so no call shows that it is broken. */
  @Contracted
  @Invariant("low <= high")
  public static class Span {
    public int low;
    public int high;
  }

  public record Plan(Map<String, List<Span>> spans) {}

  @ConfigurationProperties("app")
  public static class Settings {
    private final Range pool = new Range();
    private final Map<String, Range> named = new HashMap<>();
    private final List<Range> listed = new ArrayList<>();

    public Range getPool() {
      return pool;
    }

    public Map<String, Range> getNamed() {
      return named;
    }

    public List<Range> getListed() {
      return listed;
    }
  }

  /** Its getters are called while the objects that they give are changed one after the other. */
  @Contracted
  @Invariant("first.to <= second.from")
  public static class Legs {
    private final Range first = new Range();
    private final Range second = new Range();
    private String name;

    public Range getFirst() {
      return first;
    }

    public Range getSecond() {
      return second;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  @Contracted
  public static class Offer {
    private int floor = 4711;
    private int price = 5000;

    public int getPrice() {
      return price;
    }

    @Requires("price >= floor")
    public void setPrice(int price) {
      this.price = price;
    }
  }

  @Controller
  @EnableAutoConfiguration
  static class Shop {
    @GetMapping("/range")
    @ResponseBody
    String form(Range range) {
      return "ok";
    }

    @PostMapping("/range")
    @ResponseBody
    String json(@RequestBody Range range) {
      return "ok";
    }

    @PostMapping("/trip")
    @ResponseBody
    String nested(@RequestBody Trip trip) {
      return "ok";
    }

    @PostMapping("/plan")
    @ResponseBody
    String deep(@RequestBody Plan plan) {
      return "ok";
    }

    @GetMapping("/legs")
    @ResponseBody
    String nestedForm(Legs legs) {
      return "ok";
    }

    @GetMapping("/errors")
    @ResponseBody
    String errors(Range range, BindingResult errors) {
      return errors.getGlobalError().getCode();
    }

    @GetMapping("/offer")
    String page(Offer offer, BindingResult errors) {
      return "offer";
    }

    @PostMapping("/offer")
    @ResponseBody
    String offer(@RequestBody Offer offer) {
      return "ok";
    }
  }

  @DataProvider
  Object[] stacks() {
    return new Object[] {WebApplicationType.SERVLET, WebApplicationType.REACTIVE};
  }

  @Test(dataProvider = "stacks")
  public void invalidInputIsA400AndOnlyTheLogHasItsValues(WebApplicationType stack) {
    String log =
        Apps.outputOf(
            () -> {
              try (var app = Apps.of(Shop.class).web(stack).run()) {
                Http http =
                    new Http(
                        app.getEnvironment()
                            .getRequiredProperty("local.server.port", Integer.class));
                assertThat(http.get("/range?from=3&to=9").body()).isEqualTo("ok");
                assertThat(http.post("/range", "{\"from\": 3, \"to\": 9}").body()).isEqualTo("ok");
                assertThat(http.post("/trip", "{\"days\": {\"from\": 3, \"to\": 9}}").body())
                    .isEqualTo("ok");
                assertThat(http.post("/plan", PLAN.formatted(3)).body()).isEqualTo("ok");
                assertThat(http.get(LEGS.formatted(5)).body()).isEqualTo("ok");
                assertThat(
                        List.of(
                            http.get("/range?from=9&to=3"),
                            http.post("/range", "{\"from\": 9, \"to\": 3}"),
                            http.post("/trip", "{\"days\": {\"from\": 9, \"to\": 3}}"),
                            http.post("/plan", PLAN.formatted(10)),
                            http.get(LEGS.formatted(10)),
                            http.post("/offer", "{\"price\": 1}")))
                    .extracting(HttpResponse::statusCode)
                    .containsOnly(400);
                assertThat(http.get("/offer?price=1", "text/html").body())
                    .contains("<span>The input is not valid.</span>")
                    .doesNotContain("4711");
                if (stack == WebApplicationType.SERVLET) {
                  assertThat(http.get("/errors?from=9&to=3").body()).isEqualTo("contractViolation");
                }
              }
            });
    assertThat(log).contains("floor = 4711", "Invariant of Range violated after an update");
  }

  @EnableConfigurationProperties({Range.class, Settings.class})
  static class Configured {}

  @Test
  public void configurationIsCheckedOnceItIsBound() {
    try (var app = Apps.of(Configured.class).run("--range.from=3", "--range.to=9")) {
      assertThat(app.getBean(Range.class).to).isEqualTo(9);
    }
    assertThatThrownBy(() -> Apps.of(Configured.class).run("--range.from=9", "--range.to=3"))
        .hasRootCauseInstanceOf(InvariantViolation.class);
  }

  /** Spring calls both interfaces before it binds. */
  @Contracted
  @Invariant("url != null")
  @ConfigurationProperties("remote")
  public static class Remote implements EnvironmentAware, Validator {
    private String url;

    public void setUrl(String url) {
      this.url = url;
    }

    @Override
    public void setEnvironment(Environment environment) {}

    @Override
    public boolean supports(Class<?> type) {
      return type == Remote.class;
    }

    @Override
    public void validate(Object target, Errors errors) {}
  }

  @EnableConfigurationProperties(Remote.class)
  static class Connected {}

  @Test
  public void springsOwnCallsBeforeTheBindingRaiseNoAlarm() {
    Apps.of(Connected.class).run("--remote.url=x").close();
    assertThatThrownBy(() -> Apps.of(Connected.class).run())
        .hasStackTraceContaining("Invariant of Remote violated");
  }

  @DataProvider
  Object[] nested() {
    return new Object[] {"--app.pool.", "--app.named.a.", "--app.listed[0]."};
  }

  @Test(dataProvider = "nested")
  public void soAreTheObjectsInsideIt(String prefix) {
    Apps.of(Configured.class).run(prefix + "from=3", prefix + "to=9").close();
    assertThatThrownBy(() -> Apps.of(Configured.class).run(prefix + "from=9", prefix + "to=3"))
        .hasRootCauseInstanceOf(InvariantViolation.class);
  }
}
