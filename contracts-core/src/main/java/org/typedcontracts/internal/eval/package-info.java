/** Combines views under a policy into a plan, and runs the plan around a call. */
@NullMarked
package org.typedcontracts.internal.eval;

import org.jspecify.annotations.NullMarked;
