/** Reads a project as Maven has modelled it: its plugins, compilations and dependencies. */
@NullMarked
package org.typedcontracts.maven.project;

import org.jspecify.annotations.NullMarked;
