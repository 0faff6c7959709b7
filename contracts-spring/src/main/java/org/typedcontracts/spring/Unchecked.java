package org.typedcontracts.spring;

import java.lang.reflect.Proxy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.report.SelfTest;
import org.typedcontracts.internal.view.Declarations;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;

/**
 * A type whose contracts cannot be checked, whatever the settings.
 *
 * @param unwoven the class that needs weaving, or null if the fault lies with the processor
 */
record Unchecked(String reason, @Nullable Class<?> unwoven) {

  /** What is wrong with a type. A lambda or a JDK proxy has no class file that could be woven. */
  static Optional<Unchecked> find(Class<?> type) {
    boolean generated = type.isHidden() || Proxy.isProxyClass(type);
    try {
      Types.downTo(type).forEach(each -> Declarations.allOf(OutsideScope.of(type), each));
      return (generated ? Optional.<Class<?>>empty() : SelfTest.unwoven(type))
          .map(culprit -> new Unchecked(culprit.getName() + " is not woven", culprit));
    } catch (IllegalStateException e) {
      return Optional.of(new Unchecked(String.valueOf(e.getMessage()), null));
    }
  }
}
