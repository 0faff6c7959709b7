/** Reads and changes folders of classes. It knows nothing of Maven's model. */
@NullMarked
package org.typedcontracts.maven.classes;

import org.jspecify.annotations.NullMarked;
