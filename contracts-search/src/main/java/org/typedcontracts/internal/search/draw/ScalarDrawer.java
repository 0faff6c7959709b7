package org.typedcontracts.internal.search.draw;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.typedcontracts.internal.search.program.Scale;

/** Draws numbers, strings and their like. */
final class ScalarDrawer {
  /** How a run draws, for as long as its preconditions let it. */
  enum Manner {
    VARIED,
    /** The least values, so that many calls fit into a balance or a limit. */
    SMALL,
    /** Each value is new, so that sets and maps grow. */
    COUNTING
  }

  private static final int MAX_LENGTH = 2000;
  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "a",
          "b",
          "c",
          "A",
          "ab",
          " ",
          " a ",
          "0",
          "42",
          "-1",
          "a b",
          "a,b",
          "a@b.c",
          "\n",
          "\u00e9",
          "\ud83d\ude00");

  private final Random random;
  private final Pool pool;
  private int count;

  ScalarDrawer(Random random, Pool pool) {
    this.random = random;
    this.pool = pool;
  }

  String text(Manner manner) {
    if (manner != Manner.VARIED) {
      return manner == Manner.SMALL ? pick(List.of("a", "b")) : "a" + count++;
    }
    String known =
        hint(each -> each instanceof String || each instanceof Character)
            .map(String::valueOf)
            .orElseGet(() -> pick(TEXTS));
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> pick(TEXTS);
      case 3 -> "a".repeat(size(MAX_LENGTH));
      case 4 -> known + pick(TEXTS);
      case 5 -> pick(TEXTS) + known;
      case 6 ->
          random.nextBoolean()
              ? known.toUpperCase(Locale.ROOT)
              : known + "a".repeat(Math.max(0, size(MAX_LENGTH) - known.length()));
      default -> known;
    };
  }

  /** A length near a number that matters. */
  int size(int limit) {
    int near =
        hint(Number.class::isInstance).map(number -> ((Number) number).intValue()).orElse(2)
            + random.nextInt(3)
            - 1;
    return near >= 0 && near <= limit ? near : random.nextInt(4);
  }

  Object on(Scale scale, Manner manner, boolean huge) {
    if (manner != Manner.VARIED) {
      return scale
          .find(BigDecimal.valueOf(manner == Manner.SMALL ? 1 + random.nextInt(2) : ++count))
          .orElseGet(() -> scale.at().apply(BigDecimal.ONE));
    }
    int dice = random.nextInt(20);
    if (dice < 2 && huge) {
      return pick(scale.edges());
    }
    Optional<BigDecimal> wanted =
        dice < 13
            ? near(scale)
            : dice < 15
                ? Optional.of(BigDecimal.valueOf(random.nextInt(dice == 13 ? 100 : 2000)))
                : Optional.empty();
    return wanted
        .filter(position -> huge || position.abs().doubleValue() <= MAX_LENGTH)
        .flatMap(scale::find)
        .orElseGet(
            () ->
                scale
                    .at()
                    .apply(
                        BigDecimal.valueOf(
                            random.nextInt(4) == 0 ? random.nextInt(13) - 2 : random.nextInt(4))));
  }

  /** At a known value, or the sum or difference of two, or just beside that. */
  private Optional<BigDecimal> near(Scale scale) {
    return position(scale)
        .map(
            first ->
                switch (random.nextInt(12)) {
                  case 0, 1 -> first.subtract(position(scale).orElse(BigDecimal.ZERO));
                  case 2 -> first.add(position(scale).orElse(BigDecimal.ZERO));
                  case 3 ->
                      random.nextBoolean()
                          ? first.negate()
                          : first.multiply(BigDecimal.valueOf(random.nextInt(5)));
                  default -> first;
                })
        .map(
            centre ->
                random.nextBoolean()
                    ? centre
                    : centre.add(
                        BigDecimal.valueOf(random.nextBoolean() ? 1 : -1).multiply(step(scale))));
  }

  private BigDecimal step(Scale scale) {
    return scale.isFractional()
        ? new BigDecimal(pick(List.of("1", "0.5", "0.01", "0.001")))
        : BigDecimal.ONE;
  }

  private Optional<BigDecimal> position(Scale scale) {
    boolean own = !Number.class.isAssignableFrom(scale.type()) && random.nextInt(4) > 0;
    return hint(own ? scale.type()::isInstance : Number.class::isInstance)
        .map(value -> Objects.requireNonNull(Scale.ofValue(value)).position().apply(value));
  }

  private Optional<Object> hint(Predicate<Object> fits) {
    List<List<Object>> sources = List.of(pool.constants, pool.state, pool.used);
    for (int attempt = 0; attempt < 8; attempt++) {
      List<Object> source = pick(sources);
      Object value = source.isEmpty() ? null : pick(source);
      if (value != null && fits.test(value)) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
