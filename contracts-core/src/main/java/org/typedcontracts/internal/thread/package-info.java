/** One thread's checked calls in progress. */
@NullMarked
package org.typedcontracts.internal.thread;

import org.jspecify.annotations.NullMarked;
