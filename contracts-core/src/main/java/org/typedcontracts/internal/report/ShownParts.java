package org.typedcontracts.internal.report;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.runtime.v1.Parts;

/** The parts of a failed clause and their values as text, in the order of evaluation. */
public final class ShownParts extends Parts {
  private static final int MAX_PARTS = 30;

  private final Map<String, String> shown = new LinkedHashMap<>();

  private final boolean hidesText;

  private final boolean mayCallValues;

  /**
   * For a clause on a member.
   *
   * @param mayCallValues whether showing a value may run the program's code, such as a {@code
   *     toString}
   */
  public ShownParts(Executable member, boolean mayCallValues) {
    this.mayCallValues = mayCallValues;
    // The result of getPassword and the argument of setPassword have no such name themselves.
    hidesText = member instanceof Method && Secrets.areNamedIn(member.getName());
  }

  @Override
  protected void add(String text, @Nullable Object value) {
    // Showing a stream says nothing, and the first value of a part inside a lambda stands for all.
    if (!(value instanceof BaseStream<?, ?>) && !shown.containsKey(Text.oneLine(text))) {
      boolean hidden =
          Secrets.hide(text, value)
              || (hidesText && !(value instanceof Number) && Secrets.isTelling(value));
      describe(
          text,
          hidden
              ? Secrets.MASK
              : mayCallValues ? Values.show(value) : Values.showWithoutCalls(value));
    }
  }

  /** Adds a part whose value is already text. */
  public void describe(String text, String value) {
    if (shown.size() < MAX_PARTS) {
      shown.putIfAbsent(Text.oneLine(text), value);
    }
  }

  /** Values by the source text of their part. */
  public Map<String, String> shown() {
    return shown;
  }
}
