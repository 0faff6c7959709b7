/** The only code that links against AspectJ's weaver. It shares the weaver's private loader. */
@NullMarked
package org.typedcontracts.agent.weaver;

import org.jspecify.annotations.NullMarked;
