package org.typedcontracts.internal.report;

import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.ContractViolation;

/** What a {@link ContractViolation} is made of. */
public record Finding(
    String message,
    @Nullable Throwable cause,
    Blame blame,
    String clause,
    Class<?> clientType,
    Class<?> serverType,
    Class<?> declaringType) {}
