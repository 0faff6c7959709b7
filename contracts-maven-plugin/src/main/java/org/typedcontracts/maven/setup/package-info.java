/** Changes each project's build before it starts: adds our goals, and configures other plugins. */
@NullMarked
package org.typedcontracts.maven.setup;

import org.jspecify.annotations.NullMarked;
