/** What an audit has seen. It keeps names and never a class, so it pins no loader. */
@NullMarked
package org.typedcontracts.internal.audit.data;

import org.jspecify.annotations.NullMarked;
