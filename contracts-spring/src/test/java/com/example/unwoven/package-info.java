/** Contracted classes that the build keeps from the weaver. */
@NullMarked
package com.example.unwoven;

import org.jspecify.annotations.NullMarked;
