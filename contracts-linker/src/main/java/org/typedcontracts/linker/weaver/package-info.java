/**
 * The only code that calls AspectJ's weaver. The agent and the Maven plugin use it, and each brings
 * the weaver and the class files of contracts-aspects.
 */
@NullMarked
package org.typedcontracts.linker.weaver;

import org.jspecify.annotations.NullMarked;
