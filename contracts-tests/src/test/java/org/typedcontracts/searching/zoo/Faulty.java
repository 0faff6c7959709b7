package org.typedcontracts.searching.zoo;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a server that cannot stand in for its interface, with the kind of its fault. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Faulty {
  String value();
}
