/** The accounts of Toth's paper, and a program that calls them under every policy. */
@NullMarked
package org.typedcontracts.demo;

import org.jspecify.annotations.NullMarked;
