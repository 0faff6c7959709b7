package org.typedcontracts.processor.resolve;

import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * A qualifier whose type is known without inference: a type, or a form of {@code this}.
 *
 * @param instance the type whose instance is the receiver, or null for a type name
 * @param site where members are looked up; it differs from {@code instance} for {@code super}
 */
public record Qualifier(@Nullable TypeElement instance, DeclaredType site) {
  public @Nullable TypeElement subclass() {
    return site.asElement().equals(instance) ? null : instance;
  }
}
