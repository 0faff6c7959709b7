/**
 * Contracts for the JDK's types, each clause from a promise in the Javadoc. None is a precondition,
 * so a program gets the exceptions that the JDK specifies.
 *
 * <p>A running program trusts the JDK's classes, and those below: another thread or the garbage
 * collector may change them between two calls of a clause, a call would load them, they are mocks,
 * or they count their elements for each {@code size()}.
 */
@NullMarked
@Trusting({
  "java.util.concurrent.",
  "Concurrent",
  "Synchronized",
  "org.apache.commons.collections4.map.StaticBucketMap",
  "java.util.Vector",
  "java.util.Hashtable",
  "java.util.WeakHashMap",
  "java.lang.reflect.Proxy",
  "org.hibernate.collection.spi.PersistentCollection",
  "com.google.common.collect.Filtered",
  "com.google.common.collect.Collections2$Filtered",
  "com.google.common.collect.Maps$AbstractFiltered",
  "com.google.common.collect.Sets$SetView"
})
package org.typedcontracts.jdk;

import org.jspecify.annotations.NullMarked;
import org.typedcontracts.internal.view.Trusting;
