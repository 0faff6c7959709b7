package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.under;
import static org.typedcontracts.support.Expect.violation;

import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Log;

/** What a message must not show, and what a log line must not contain. */
public class SecretsTest {
  record Login(String user, String password) {}

  @Contracted
  static class Door {
    @Requires("pin.length + key.length > 99")
    void arrays(char[] pin, byte[] key) {}

    @Requires("apiToken.trim().length() > 99 || login == null || headers.isEmpty()")
    void names(String apiToken, Login login, Map<String, String> headers) {}

    @Requires("Integer.parseInt(secret) > 0")
    void quoted(String secret) {}

    @Requires("Integer.parseInt(text) > 0")
    void parsed(String text) {}

    @Requires("Integer.parseInt(value.trim()) > tries")
    void setPassword(String value, int tries) {}

    @Ensures("result.isEmpty()")
    List<String> newToken() {
      return List.of("hunter2");
    }
  }

  private final Door door = new Door();

  @Test
  public void arraysOfCharactersAndBytesShowTheirLength() {
    assertThat(violation(() -> door.arrays("hunter2".toCharArray(), new byte[] {77})).getMessage())
        .contains("char[7]", "byte[1]")
        .doesNotContain("'h'", "77");
  }

  @Test
  public void whatIsNamedLikeASecretIsMasked() {
    assertThat(
            violation(
                    () ->
                        door.names(
                            "hunter2", new Login("ada", "hunter2"), Map.of("X-Token", "hunter2")))
                .getMessage())
        .contains("<hidden>", "user=ada", "= 7")
        .doesNotContain("hunter2");
    assertThat(violation(() -> door.quoted("hunter2")).getMessage())
        .contains("NumberFormatException")
        .doesNotContain("hunter2");
  }

  @Test
  public void aMethodThatIsNamedLikeASecretShowsNoText() {
    assertThat(violation(() -> door.setPassword("hunter2", 3)).getMessage())
        .contains("<hidden>", "NumberFormatException")
        .doesNotContain("hunter2");
    assertThat(violation(() -> door.setPassword("1", 33)).getMessage()).contains("= 33");
    assertThat(violation(() -> door.newToken()).getMessage())
        .contains("<hidden>")
        .doesNotContain("hunter2");
  }

  @Test
  public void aLoggedCauseForgesNoLineAndTellsNoSecret() {
    under(
        "on-violation=log",
        () -> {
          assertThat(Log.of(() -> door.parsed("x\r\nINFO forged")))
              .singleElement()
              .asString()
              .contains("Caused by", "x\\r\\nINFO forged")
              .doesNotContain("\nINFO");
          assertThat(Log.of(() -> door.quoted("hunter2")))
              .singleElement()
              .asString()
              .doesNotContain("hunter2");
        });
  }
}
