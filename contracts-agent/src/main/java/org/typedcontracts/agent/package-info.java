/** The {@code -javaagent}: decides which classes the weaver sees. Nothing here is API. */
@NullMarked
package org.typedcontracts.agent;

import org.jspecify.annotations.NullMarked;
