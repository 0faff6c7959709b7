/**
 * Turns clauses into Java source that the running compilation type-checks.
 *
 * <p>{@code ContractReader} collects what a type declares and {@code ClauseParser} parses it.
 * {@code Rewriter} makes each clause mean outside the type what it means inside: {@code Scope} says
 * what a name stands for, and {@code Accessors} reach what is private. {@code ContractsWriter}
 * assembles the file, and {@code TypeErrorTracer} leads javac's errors in it back to the clause.
 * {@code Problem} holds every message.
 *
 * <p>Generated names start with {@code $} and never end with it, while the user's variables get a
 * {@code $} appended. So the two cannot clash, and no variable obscures a package.
 */
@NullMarked
package org.typedcontracts.processor;

import org.jspecify.annotations.NullMarked;
