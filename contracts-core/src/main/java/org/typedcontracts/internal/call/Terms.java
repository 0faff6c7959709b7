package org.typedcontracts.internal.call;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.Duty;

/**
 * All that {@link CallSteps} knows of its calls. The JIT trusts the fields of a record not to
 * change, which is why a plan and its conditions are records too.
 *
 * @param marksObject whether the receiver has an invariant, which rests while the call lasts
 * @param mayBeReentered whether a receiver that is inside another call has another duty
 * @param duties those that this duty is one of; null if it serves a single call
 */
record Terms(
    Duty duty,
    Duty.Extent extent,
    boolean marksObject,
    boolean mayBeReentered,
    @Nullable Duties duties) {}
