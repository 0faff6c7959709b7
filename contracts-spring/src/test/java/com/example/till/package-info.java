/** Contracted beans as an application would write them. */
@NullMarked
package com.example.till;

import org.jspecify.annotations.NullMarked;
