/** Joins a call site with its body: sites, routes, constructions, proxies and mocks. */
@NullMarked
package org.typedcontracts.internal.call;

import org.jspecify.annotations.NullMarked;
