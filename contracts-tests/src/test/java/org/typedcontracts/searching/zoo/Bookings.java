package org.typedcontracts.searching.zoo;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Requires;

/** Servers with richer arguments that are correct, and those marked {@link Faulty}. */
public final class Bookings {
  private Bookings() {}

  public enum Room {
    SINGLE,
    DOUBLE,
    SUITE
  }

  @Contracted
  public record Stay(LocalDate from, @Requires("nights >= 1 && nights <= 28") int nights) {}

  public static final class Ticket {
    final Room room;

    private Ticket(Room room) {
      this.room = room;
    }
  }

  @Contracted
  public interface Hotel {
    boolean holds(Ticket ticket);

    @Ensures("holds(result)")
    Ticket book(Room room, Stay stay, @Nullable String note);

    @Requires("holds(ticket)")
    @Ensures("!holds(ticket)")
    void cancel(Ticket ticket);
  }

  @Contracted
  public static class Inn implements Hotel {
    final Set<Ticket> open = new HashSet<>();

    @Override
    public boolean holds(Ticket ticket) {
      return open.contains(ticket);
    }

    @Override
    public Ticket book(Room room, Stay stay, @Nullable String note) {
      Ticket ticket = new Ticket(room);
      open.add(ticket);
      return ticket;
    }

    @Override
    public void cancel(Ticket ticket) {
      open.remove(ticket);
    }
  }

  @Faulty("weaker result")
  public static class KeepsSuites extends Inn {
    @Override
    public void cancel(Ticket ticket) {
      open.remove(ticket.room == Room.SUITE ? null : ticket);
    }
  }

  @Faulty("stricter precondition")
  public static class ClosedOnSundays extends Inn {
    @Requires("stay.from().getDayOfWeek() != java.time.DayOfWeek.SUNDAY || stay.nights() > 1")
    @Override
    public Ticket book(Room room, Stay stay, @Nullable String note) {
      return super.book(room, new Stay(stay.from(), 2), note);
    }
  }

  @Faulty("exception")
  public static class NeedsANote extends Inn {
    @Override
    public Ticket book(Room room, Stay stay, @Nullable String note) {
      return super.book(room, stay, note.strip());
    }
  }

  @Contracted
  public interface Maths {
    @Requires("low <= high")
    @Ensures("low <= result && result <= high")
    default int middle(int low, int high) {
      return (int) ((long) low + high >> 1);
    }

    @Requires("all.length > 0")
    @Ensures("java.util.Arrays.stream(all).anyMatch(n -> n == result)")
    default int largest(int[] all) {
      return Arrays.stream(all).max().orElseThrow();
    }

    @Ensures("result >= 0 && result <= 1")
    default double clamp(double share) {
      return share > 1 ? 1 : share > 0 ? share : 0;
    }

    @Requires("a + b == 100 && a > 0 && b > 0")
    @Ensures("result > 0")
    default int split(int a, int b) {
      return Math.min(a, b);
    }

    @EnsuresOnThrow(on = ArithmeticException.class, value = "by == 0")
    default long divide(long n, long by) {
      return n / by;
    }
  }

  @Contracted
  public static class Exact implements Maths {}

  @Contracted
  public record Labelled(String label, Duration timeout, char mark, Optional<Room> room)
      implements Maths {}

  @Contracted
  public enum Shared implements Maths {
    ONE,
    OTHER
  }

  @Faulty("boundary")
  public static class Overflows extends Exact {
    @Override
    public int middle(int low, int high) {
      return (low + high) / 2;
    }
  }

  @Faulty("weaker result")
  public static class StartsAtZero extends Exact {
    @Override
    public int largest(int[] all) {
      return Arrays.stream(all).reduce(0, Math::max);
    }
  }

  @Faulty("boundary")
  public static class PassesNaN extends Exact {
    @Override
    public double clamp(double share) {
      return Math.max(0, Math.min(1, share));
    }
  }

  @Faulty("boundary")
  public static class LosesOne extends Exact {
    @Override
    public int split(int a, int b) {
      return Math.min(a, b) - 1;
    }
  }

  @Faulty("exception")
  public static class OnlyEvenly extends Exact {
    @Override
    public long divide(long n, long by) {
      return BigDecimal.valueOf(n).divide(BigDecimal.valueOf(by)).longValue();
    }
  }
}
