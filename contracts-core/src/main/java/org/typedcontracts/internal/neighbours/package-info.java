/**
 * What the library knows of other tools: proxies, mocks, lazy entities, and code that fills objects
 * in.
 */
@NullMarked
package org.typedcontracts.internal.neighbours;

import org.jspecify.annotations.NullMarked;
