/** A small bank service with contracts on an entity, a repository and a transactional service. */
@NullMarked
package com.example.bank;

import org.jspecify.annotations.NullMarked;
