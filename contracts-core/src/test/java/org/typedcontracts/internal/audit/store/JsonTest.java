package org.typedcontracts.internal.audit.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Our JSON against Jackson's. */
public class JsonTest {
  private static final ObjectMapper JACKSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  private static final String SAMPLE =
      "{\"a\": [0, -12, 1.5e+3, true, false, null], \"b\": {\"c\": \"x\\n\\u00e9\\\\\\/\"}, \"d\": []}";

  @Test
  public void everyCharacterSurvivesInBothDirections() throws IOException, UnreadableException {
    StringBuilder all = new StringBuilder();
    IntStream.rangeClosed(0, Character.MAX_VALUE).forEach(c -> all.append((char) c));
    Object value = Map.of("\"\n", List.of(all.toString(), Long.MAX_VALUE, true, Map.of()));
    String stored = new String(JsonWriter.write(value).getBytes(UTF_8), UTF_8);
    assertThat(JACKSON.readValue(stored, Object.class)).isEqualTo(value);
    assertThat(JsonReader.read(stored)).isEqualTo(value);
    assertThat(JsonReader.read(JACKSON.writeValueAsString(value))).isEqualTo(value);
  }

  @Test
  public void mutatedDocumentsAreReadOrRefusedAsJacksonDoes() {
    Random random = new Random(1);
    String alphabet = "{}[]\",:\\ \n\t0123456789.eE+-utfnx";
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder(SAMPLE);
      int at = random.nextInt(text.length());
      String other = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
      text.replace(at, at + random.nextInt(3), random.nextBoolean() ? other : "");
      assertThat(ours(text.toString())).as("%s", text).isEqualTo(jacksons(text.toString()));
    }
  }

  private static Object ours(String text) {
    try {
      return JsonReader.read(text);
    } catch (UnreadableException e) {
      return "refused";
    }
  }

  private static Object jacksons(String text) {
    try {
      return JACKSON.readValue(text, Object.class);
    } catch (JsonProcessingException e) {
      return "refused";
    }
  }

  @DataProvider
  Object[] beyondReason() {
    return new Object[] {"", "[".repeat(100_000), "9".repeat(20), "{\"a\": 1, \"a\": 1}"};
  }

  @Test(dataProvider = "beyondReason")
  public void refusesWhatNoRunWrites(String text) {
    assertThatThrownBy(() -> JsonReader.read(text)).isInstanceOf(UnreadableException.class);
  }
}
