package org.gammafold.timefold.internal.terms;

import org.jspecify.annotations.Nullable;

/** What the sums of one constraint have in common. */
public record TermConstraint(String name, @Nullable String budget, int arity, boolean reward) {}
