/**
 * Searches for calls that break substitution; start at {@link
 * org.typedcontracts.search.Substitution}.
 */
@NullMarked
package org.typedcontracts.search;

import org.jspecify.annotations.NullMarked;
