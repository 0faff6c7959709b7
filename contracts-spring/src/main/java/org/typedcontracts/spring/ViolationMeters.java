package org.typedcontracts.spring;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Map;
import java.util.Set;
import org.typedcontracts.internal.report.Tally;

/**
 * A fixed set of counters that read the core's tallies. A listener would make log mode build the
 * message and the stack trace of every repeat.
 */
final class ViolationMeters implements MeterBinder {
  /** A field, because a counter holds what it reads only weakly. */
  private final Set<Category> categories = Category.all();

  @Override
  public void bindTo(MeterRegistry registry) {
    for (Category category : categories) {
      FunctionCounter.builder("contracts.violations", category, ViolationMeters::count)
          .description("Contract violations, thrown or logged")
          .tags("kind", category.kind(), "blame", category.blame())
          .register(registry);
    }
  }

  private static double count(Category category) {
    return (double)
        Tally.counts().entrySet().stream()
            .filter(tally -> Category.of(tally.getKey()).equals(category))
            .mapToLong(Map.Entry::getValue)
            .sum();
  }
}
