/** The only code of the agent that names the linker. It shares the weaver's private loader. */
@NullMarked
package org.typedcontracts.agent.weaver;

import org.jspecify.annotations.NullMarked;
