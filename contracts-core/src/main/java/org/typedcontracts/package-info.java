/** The API of Typed Contracts: annotations, violations and settings. */
@NullMarked
package org.typedcontracts;

import org.jspecify.annotations.NullMarked;
