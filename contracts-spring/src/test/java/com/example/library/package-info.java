/** A web application with Spring Data JPA. */
@NullMarked
package com.example.library;

import org.jspecify.annotations.NullMarked;
