/**
 * The Maven plugin's goals. {@link org.typedcontracts.maven.setup.SetUp} changes each project's
 * build, and adds the goals that are not for users to call: all but {@code audit}.
 */
@NullMarked
package org.typedcontracts.maven;

import org.jspecify.annotations.NullMarked;
