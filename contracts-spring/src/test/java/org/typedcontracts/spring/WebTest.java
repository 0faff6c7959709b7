package org.typedcontracts.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.library.Library;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.Contracts;
import org.typedcontracts.Policy;

/** What is seen, and what can be changed, over HTTP. */
public class WebTest {
  private static final String SECRET = "s3cr3t";
  private static final String ENDPOINT = "/actuator/contracts";

  /** Boot 4 renamed the prefix. */
  private static final List<String> SHOW_EVERYTHING =
      Stream.of("server.error", "spring.web.error")
          .flatMap(
              prefix ->
                  Stream.of("message", "stacktrace", "binding-errors")
                      .map(part -> prefix + ".include-" + part + "=always"))
          .toList();

  private static void serve(List<String> properties, BiConsumer<Http, ApplicationContext> test) {
    serve(WebApplicationType.SERVLET, properties, test);
  }

  private static void serve(
      WebApplicationType type, List<String> properties, BiConsumer<Http, ApplicationContext> test) {
    try (ConfigurableApplicationContext app =
        Apps.of(Library.class)
            .web(type)
            .properties("management.endpoints.web.exposure.include=contracts")
            .properties(properties.toArray(String[]::new))
            .run()) {
      int port = app.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
      test.accept(new Http(port), app);
    }
  }

  private static HttpResponse<String> set(Http http, String key, String value) {
    return http.post(ENDPOINT, "{\"key\": \"" + key + "\", \"value\": \"" + value + "\"}");
  }

  private static void assertNoValueShows(Http http) {
    for (HttpResponse<String> response :
        List.of(
            http.get("/call?pin=" + SECRET),
            http.get("/call?pin=" + SECRET, "text/html"),
            http.get("/form?pin=" + SECRET),
            http.post("/body", "{\"pin\": \"" + SECRET + "\"}"))) {
      assertThat(response.statusCode()).isIn(400, 500);
      assertThat(response.body()).isNotEmpty().doesNotContain(SECRET);
    }
  }

  @Test
  public void anErrorPageThatShowsEverythingElseShowsNoValueOfAViolation() {
    serve(
        SHOW_EVERYTHING,
        (http, app) -> {
          assertNoValueShows(http);
          assertThat(http.get("/call?pin=1").body()).contains("A contract was violated.");
          assertThat(http.get("/other").body()).contains("no contract involved", "\"trace\"");
        });
  }

  @Test
  public void theErrorPageOfWebFluxShowsNoValue() {
    serve(
        WebApplicationType.REACTIVE,
        SHOW_EVERYTHING,
        (http, app) -> {
          assertNoValueShows(http);
          assertThat(http.get("/other").body()).contains("no contract involved");
        });
  }

  @Test
  public void problemDetailsShowNoValue() {
    serve(
        List.of("spring.mvc.problemdetails.enabled=true"), (http, app) -> assertNoValueShows(http));
  }

  @Test
  public void theEndpointAndTheMetersCountLoggedViolationsAndShowNoValue() {
    serve(
        List.of("contracts.on-violation=log", "contracts.level.com.example.library.Desk=off"),
        (http, app) -> {
          MeterRegistry meters = app.getBean(MeterRegistry.class);
          double before = clientFaults(meters);

          for (int i = 0; i < 3; i++) {
            assertThat(http.get("/call?pin=" + SECRET + i).statusCode()).isEqualTo(200);
          }

          assertThat(clientFaults(meters)).isEqualTo(before + 3);
          assertThat(meters.get("contracts.violations").meters()).hasSize(10);
          assertThat(http.get(ENDPOINT).body())
              .contains(
                  "\"contracts.on-violation\":\"log\"",
                  "{\"name\":\"com.example.library.Book\",\"woven\":true,\"enabled\":true}",
                  "{\"name\":\"com.example.library.Desk\",\"woven\":true,\"enabled\":false}",
                  "{\"name\":\"com.example.library.Library$Card\"",
                  "\"kind\":\"precondition\",\"blame\":\"client\",\"clause\":\"pin.isEmpty()\"")
              .doesNotContain(SECRET);
        });
  }

  private static double clientFaults(MeterRegistry meters) {
    return meters
        .get("contracts.violations")
        .tags("kind", "precondition", "blame", "client")
        .functionCounter()
        .count();
  }

  @DataProvider
  Object[] noGrant() {
    return new Object[] {
      List.of(),
      List.of("management.endpoints.access.default=unrestricted"),
      List.of(
          "management.endpoint.contracts.access=unrestricted",
          "management.endpoints.access.max-permitted=read-only")
    };
  }

  @Test(dataProvider = "noGrant")
  public void withoutAGrantTheEndpointChangesNothing(List<String> properties) {
    serve(
        properties,
        (http, app) -> {
          assertThat(http.get(ENDPOINT).statusCode()).isEqualTo(200);
          assertThat(set(http, "contracts.policy", "off").statusCode()).isEqualTo(405);
          assertThat(Contracts.policy()).isEqualTo(Policy.CLIENT_CONFORMING);
        });
  }

  @Test
  public void withAGrantTheEndpointChangesWhatIsCheckedAndNothingElse() {
    serve(
        List.of("management.endpoint.contracts.access=unrestricted", "contracts.values=hide"),
        (http, app) -> {
          assertThat(set(http, "contracts.values", "show").statusCode()).isEqualTo(400);
          assertThat(set(http, "contracts.audit", "target/audit").statusCode()).isEqualTo(400);
          assertThat(set(http, "contracts.policy", "strict").statusCode()).isEqualTo(400);
          assertThat(set(http, "contracts.polcy", "off").statusCode()).isEqualTo(400);
          assertThat(Contracts.settings())
              .containsEntry("contracts.values", "hide")
              .doesNotContainKey("contracts.audit");
          assertThat(http.get("/call?pin=1").statusCode()).isEqualTo(500);

          assertThat(set(http, "contracts.level.com.example", "off").body())
              .contains("\"contracts.level.com.example\":\"off\"");

          assertThat(http.get("/call?pin=1").statusCode()).isEqualTo(200);
        });
    assertThat(Contracts.settings()).doesNotContainKey("contracts.level.com.example");
  }
}
