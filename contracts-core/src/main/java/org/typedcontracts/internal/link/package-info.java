/** The way in for linked code of format 3: it turns a class's table into sites. */
@NullMarked
package org.typedcontracts.internal.link;

import org.jspecify.annotations.NullMarked;
