/**
 * What linked code of format 3 calls. It is not for hand-written code, but users' jars link against
 * it, so nothing here may be removed or change its meaning.
 *
 * <p>A <em>site</em> is a call, or the body of a method or constructor. Linked code names one by a
 * {@link org.typedcontracts.linked.v3.Sites} constant and an index, and surrounds it like this:
 *
 * <pre>{@code
 * Ticket ticket = Links.body(this, amount, SITES, 3); // Or Links.call, before a call.
 * try {
 *   return Links.exitBody(result, ticket, SITES, 3); // Or Links.exit(result, ticket).
 * } catch (Throwable thrown) {
 *   ticket.ended = true;
 *   throw Links.threw(thrown, ticket);
 * }
 * }</pre>
 *
 * <p>With other parameters than none, one {@code int} or one reference, the first line becomes
 * {@code enterBody(with(with(openBody(this, SITES, 3), first), second), SITES, 3)}. A {@code
 * boolean}, {@code byte}, {@code char} or {@code short} counts as an {@code int}. Every method
 * returns something, since mutation testers remove calls of those that do not.
 */
@NullMarked
package org.typedcontracts.linked.v3;

import org.jspecify.annotations.NullMarked;
