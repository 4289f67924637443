package org.gammafold.timefold;

import org.jspecify.annotations.Nullable;

/** What the sums of one constraint have in common. */
record TermRule(String constraint, @Nullable String budget, int arity, boolean reward) {}
