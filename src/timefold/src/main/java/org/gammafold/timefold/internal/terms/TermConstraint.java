package org.gammafold.timefold.internal.terms;

import org.jspecify.annotations.Nullable;

/** What the sums of one constraint have in common. Terms are a reward if they can only fall, as a supply can. */
public record TermConstraint(String name, @Nullable String budget, int arity, boolean reward) {}
