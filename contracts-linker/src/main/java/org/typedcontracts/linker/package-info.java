/**
 * Turns woven advice into typed {@code invokedynamic}. Only the command {@link
 * org.typedcontracts.linker.Main} is for users; the other public types serve the agent and the
 * Maven plugin.
 */
@NullMarked
package org.typedcontracts.linker;

import org.jspecify.annotations.NullMarked;
