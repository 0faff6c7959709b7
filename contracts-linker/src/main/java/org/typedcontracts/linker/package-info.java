/**
 * Turns woven advice into a few plain calls. Only the command {@link
 * org.typedcontracts.linker.Main} is for users; the other public types serve the agent and the
 * Maven plugin.
 */
@NullMarked
package org.typedcontracts.linker;

import org.jspecify.annotations.NullMarked;
