/**
 * Proves from class files that one more call of a method cannot change what a program does. Such a
 * method writes nothing, takes no lock, has no loop, reads nothing that is meant to change under
 * its hands, and calls only methods of the same kind. Whatever cannot be proven counts as harmful.
 */
@NullMarked
package org.typedcontracts.jdk.harmless;

import org.jspecify.annotations.NullMarked;
