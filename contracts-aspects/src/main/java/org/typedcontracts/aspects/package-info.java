/**
 * The aspects, and what their advice calls. Advice is copied into users' classes, so woven jars
 * link against every public member here.
 */
@NullMarked
package org.typedcontracts.aspects;

import org.jspecify.annotations.NullMarked;
