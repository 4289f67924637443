package org.gammafold.core.enumeration;

/** A way to make fewer oracle calls without losing the optimum. All are on unless a search says otherwise. */
public enum Reduction {
    /** Under a whole Γ, skip the Γ largest constants and every second one of the rest (Adelhütte and Liers, Theorem 5). */
    EVERY_SECOND,
    /** Solve equal thresholds once. */
    DUPLICATES,
    /** In a symmetric quadratic assignment, take the pairs (i, j) and (j, i) as one. */
    SYMMETRY,
    /** G never rises with θ, so price(a) + G(b) bounds every threshold from a to b. Halve such ranges, and drop hopeless ones. */
    BISECTION
}
