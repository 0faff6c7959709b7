package org.typedcontracts.internal.search.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type whose values lie on a line, so that each has neighbours and those near 0 are the simplest.
 *
 * @param at the value at a position; it throws if there is none
 */
public record Scale(
    Class<?> type,
    Function<BigDecimal, Object> at,
    Function<Object, BigDecimal> position,
    List<?> edges) {
  private static final LocalDateTime ORIGIN = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final long DAY = 86_400;

  private static final Map<Class<?>, Scale> ALL =
      Stream.of(
              whole(Boolean.class, n -> n % 2 != 0, truth -> truth ? 1 : 0, true),
              whole(
                  Character.class,
                  n -> (char) ('a' + n),
                  letter -> letter - 'a',
                  '\0',
                  ' ',
                  '\n',
                  'A',
                  '0',
                  '\u00e9',
                  Character.MAX_VALUE),
              number(Byte.class, BigDecimal::byteValueExact, Byte.MIN_VALUE, Byte.MAX_VALUE),
              number(Short.class, BigDecimal::shortValueExact, Short.MIN_VALUE, Short.MAX_VALUE),
              // Nothing between the thousands and the limit, which as a size would just fill the
              // heap.
              number(
                  Integer.class,
                  BigDecimal::intValueExact,
                  Integer.MIN_VALUE,
                  Integer.MAX_VALUE,
                  Integer.MAX_VALUE - 1,
                  128,
                  256,
                  65_536),
              number(
                  Long.class,
                  BigDecimal::longValueExact,
                  Long.MIN_VALUE,
                  Long.MAX_VALUE,
                  1L << 31,
                  1L << 32,
                  (1L << 53) + 1),
              number(
                  Float.class,
                  BigDecimal::floatValue,
                  Float.NaN,
                  Float.POSITIVE_INFINITY,
                  Float.NEGATIVE_INFINITY,
                  Float.MAX_VALUE,
                  Float.MIN_VALUE,
                  -0f),
              number(
                  Double.class,
                  BigDecimal::doubleValue,
                  Double.NaN,
                  Double.POSITIVE_INFINITY,
                  Double.NEGATIVE_INFINITY,
                  Double.MAX_VALUE,
                  Double.MIN_VALUE,
                  -0d),
              number(
                  BigInteger.class,
                  BigDecimal::toBigIntegerExact,
                  BigInteger.TWO.pow(63),
                  BigInteger.TWO.pow(64).negate()),
              number(
                  BigDecimal.class,
                  n -> n,
                  new BigDecimal("1.00"),
                  new BigDecimal("0.001"),
                  new BigDecimal("1E+20")),
              whole(
                  Duration.class,
                  Duration::ofSeconds,
                  Duration::getSeconds,
                  Duration.ofNanos(1),
                  Duration.ofMillis(500),
                  Duration.ofDays(1),
                  Duration.ofDays(400)),
              whole(
                  Period.class,
                  n -> Period.ofDays(Math.toIntExact(n)),
                  Period::getDays,
                  Period.ofMonths(1),
                  Period.ofYears(1)),
              whole(
                  LocalDate.class,
                  ORIGIN.toLocalDate()::plusDays,
                  day -> ChronoUnit.DAYS.between(ORIGIN.toLocalDate(), day),
                  LocalDate.EPOCH,
                  LocalDate.of(2000, 2, 29),
                  LocalDate.of(2999, 12, 31)),
              whole(
                  LocalTime.class,
                  LocalTime.MIDNIGHT::plusMinutes,
                  time -> time.toSecondOfDay() / 60,
                  LocalTime.NOON,
                  LocalTime.MAX),
              whole(
                  Year.class,
                  Year.of(2000)::plusYears,
                  year -> year.getValue() - 2000,
                  Year.of(1900)),
              whole(
                  YearMonth.class,
                  YearMonth.of(2000, 1)::plusMonths,
                  month -> YearMonth.of(2000, 1).until(month, ChronoUnit.MONTHS),
                  YearMonth.of(1999, 12)),
              moment(
                  LocalDateTime.class,
                  ZonedDateTime::toLocalDateTime,
                  time -> time.toInstant(ZoneOffset.UTC)),
              moment(Instant.class, ZonedDateTime::toInstant, time -> time),
              moment(
                  OffsetDateTime.class, ZonedDateTime::toOffsetDateTime, OffsetDateTime::toInstant),
              moment(ZonedDateTime.class, time -> time, ZonedDateTime::toInstant),
              whole(
                  ZoneOffset.class,
                  n -> ZoneOffset.ofHours((int) (n % 18)),
                  zone -> zone.getTotalSeconds() / 3600,
                  ZoneOffset.MAX),
              whole(
                  UUID.class, n -> new UUID(0, n), UUID::getLeastSignificantBits, new UUID(-1, -1)))
          .collect(Collectors.toMap(Scale::type, scale -> scale));

  /** The scale of a wrapper, an enum or a value class of the JDK; null for any other class. */
  public static @Nullable Scale of(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    return constants == null || constants.length == 0
        ? ALL.get(type == ZoneId.class ? ZoneOffset.class : type)
        : new Scale(
            type,
            n -> constants[Math.floorMod(n.longValue(), constants.length)],
            value -> BigDecimal.valueOf(List.of(constants).indexOf(value)),
            List.of(constants));
  }

  /** The scale that a value lies on, if any. */
  public static @Nullable Scale ofValue(Object value) {
    return of(value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
  }

  /** The value at a position, if the type has one there. */
  public Optional<Object> find(BigDecimal where) {
    try {
      return Optional.of(at.apply(where));
    } catch (ArithmeticException | DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Whether there are values between the whole numbers. */
  public boolean isFractional() {
    return type == Double.class || type == Float.class || type == BigDecimal.class;
  }

  private static Scale number(
      Class<? extends Number> type, Function<BigDecimal, Object> at, Object... edges) {
    return new Scale(
        type,
        at,
        value ->
            Double.isFinite(((Number) value).doubleValue())
                ? new BigDecimal(value.toString())
                : BigDecimal.TEN,
        List.of(edges));
  }

  private static <T> Scale whole(
      Class<T> type, LongFunction<T> at, ToLongFunction<T> position, Object... edges) {
    return new Scale(
        type,
        n -> at.apply(n.longValueExact()),
        value -> BigDecimal.valueOf(position.applyAsLong(type.cast(value))),
        List.of(edges));
  }

  private static <T> Scale moment(
      Class<T> type, Function<ZonedDateTime, T> from, Function<T, Instant> instant) {
    ZonedDateTime origin = ORIGIN.atZone(ZoneOffset.UTC);
    return whole(
        type,
        n -> from.apply(origin.plusSeconds(n)),
        time -> instant.apply(time).getEpochSecond() - origin.toEpochSecond(),
        Stream.of(-DAY * 10_957, DAY - 1, DAY * 59, DAY * 365_000)
            .map(origin::plusSeconds)
            .map(from)
            .toArray());
  }
}
