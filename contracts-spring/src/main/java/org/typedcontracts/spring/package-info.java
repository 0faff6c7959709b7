/**
 * Contracts under Spring Boot. Having this module on the class path is all it takes; an application
 * calls nothing here.
 */
@NullMarked
package org.typedcontracts.spring;

import org.jspecify.annotations.NullMarked;
