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

  /**
   * The result of {@code getPassword} and the argument of {@code setPassword} have no such name.
   */
  public ShownParts(Executable member) {
    hidesText = member instanceof Method && Secrets.areNamedIn(member.getName());
  }

  @Override
  protected void add(String text, @Nullable Object value) {
    // Showing a stream says nothing, and the first value of a part inside a lambda stands for all.
    if (!(value instanceof BaseStream<?, ?>) && !shown.containsKey(Text.oneLine(text))) {
      boolean hidden =
          Secrets.hide(text, value)
              || (hidesText && !(value instanceof Number) && Secrets.isTelling(value));
      describe(text, hidden ? Secrets.MASK : Values.show(value));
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
