package org.typedcontracts.internal.search.draw;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.search.program.Scalars;
import org.typedcontracts.runtime.v1.Parts;

/**
 * The values that are likely to matter: constants in clauses, the state that clauses read, and what
 * a run has used.
 */
public final class Pool {
  private static final int MAX_ELEMENTS = 8;
  private static final int MAX_VALUES = 200;
  private static final Pattern CONSTANT =
      Pattern.compile(
          "\"((?:\\\\.|[^\"\\\\])*)\"|'([^'\\\\])'|(?<![\\w.])(0[xX][\\da-fA-F_]+|\\d[\\d_]*(?:\\.\\d+)?)");

  private final Set<Object> seen = new HashSet<>();
  final List<Object> constants = new ArrayList<>();
  final List<Object> state = new ArrayList<>();
  final List<Object> used = new ArrayList<>();

  /** Takes in the numbers, strings and characters of a clause. */
  public void addConstantsOf(String clause) {
    CONSTANT
        .matcher(clause)
        .results()
        .map(Pool::constant)
        .filter(seen::add)
        .forEach(constants::add);
  }

  /** Forgets the state, and returns what collects it anew. */
  public Parts freshState() {
    state.clear();
    return new Parts() {
      @Override
      protected void add(String text, @Nullable Object value) {
        collect(value, state, true);
      }
    };
  }

  /** For a new server. */
  public void forgetRun() {
    state.clear();
    used.clear();
  }

  /**
   * Notes a scalar; or of a container its size and first elements, as far as reading them changes
   * nothing.
   */
  static void collect(@Nullable Object value, List<Object> into, boolean deep) {
    if (value == null || value instanceof Boolean || into.size() > MAX_VALUES) {
      return;
    }
    if (Scalars.include(value)) {
      into.add(value);
    } else if (deep && value instanceof Optional<?> optional) {
      collect(optional.orElse(null), into, false);
    } else if (deep
        && value.getClass().getClassLoader() == null
        && (value instanceof Collection || value instanceof Map)) {
      try {
        Collection<?> elements =
            value instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) value;
        into.add(elements.size());
        // The order of a hashed or salted collection may differ from one JVM to the next.
        elements.stream()
            .limit(MAX_VALUES)
            .filter(each -> each != null && Scalars.include(each))
            .sorted(Comparator.comparing(Object::toString))
            .limit(MAX_ELEMENTS)
            .forEach(into::add);
      } catch (RuntimeException stale) {
        // A view that its collection has outlived.
      }
    }
  }

  private static Object constant(MatchResult found) {
    if (found.group(1) != null) {
      return found.group(1).replaceAll("\\\\([\\\\\"])", "$1");
    }
    if (found.group(2) != null) {
      return found.group(2).charAt(0);
    }
    String digits = found.group(3).replace("_", "");
    return digits.matches("0[xX].+")
        ? new BigInteger(digits.substring(2), 16)
        : new BigDecimal(digits);
  }
}
