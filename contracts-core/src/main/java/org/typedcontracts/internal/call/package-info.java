/** Joins a call site with its body, and holds the steps that every call goes through. */
@NullMarked
package org.typedcontracts.internal.call;

import org.jspecify.annotations.NullMarked;
