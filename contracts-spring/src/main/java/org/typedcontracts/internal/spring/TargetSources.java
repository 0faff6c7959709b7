package org.typedcontracts.internal.spring;

import java.util.Map;
import java.util.stream.Stream;
import org.springframework.aop.TargetSource;
import org.springframework.aop.target.AbstractLazyCreationTargetSource;
import org.springframework.aop.target.HotSwappableTargetSource;
import org.springframework.aop.target.LazyInitTargetSource;
import org.springframework.aop.target.SimpleBeanTargetSource;
import org.springframework.aop.target.ThreadLocalTargetSource;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ConcurrentReferenceHashMap.ReferenceType;

/** Tells the sources that may be asked for their target ahead of a call from those that may not. */
final class TargetSources {
  /** The source behind a {@code @Lazy} injection point is a private class of this one. */
  private static final String LAZY_INJECTION =
      "org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver$";

  private static final Map<TargetSource, Boolean> LAZY_SOURCES =
      new ConcurrentReferenceHashMap<>(16, ReferenceType.WEAK);

  private TargetSources() {}

  /**
   * Whether the proxy, asking next, gets the same object. A prototype source would create another
   * and a pool would lend one, and of a source that is not Spring's own nothing is known.
   */
  static boolean repeatsItsTarget(TargetSource source) {
    if (source.isStatic()
        || source instanceof HotSwappableTargetSource
        || source instanceof LazyInitTargetSource
        || source instanceof AbstractLazyCreationTargetSource
        || source instanceof ThreadLocalTargetSource) {
      return true;
    }
    if (source instanceof SimpleBeanTargetSource scoped) {
      return !scoped.getBeanFactory().isPrototype(scoped.getTargetBeanName());
    }
    return source.getClass().getName().startsWith(LAZY_INJECTION)
        && LAZY_SOURCES.computeIfAbsent(source, TargetSources::injectsNoPrototype);
  }

  private static boolean injectsNoPrototype(TargetSource source) {
    ListableBeanFactory beans = PrivateFields.valueOf(source, ListableBeanFactory.class);
    DependencyDescriptor wanted = PrivateFields.valueOf(source, DependencyDescriptor.class);
    return beans != null
        && wanted != null
        && Stream.of(
                BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                    beans, wanted.getDependencyType()))
            .noneMatch(beans::isPrototype);
  }
}
