/** Spring AOP proxies, as the evaluator needs to see them. Not API. */
@NullMarked
package org.typedcontracts.internal.spring;

import org.jspecify.annotations.NullMarked;
