package org.gammafold.exact.linear;

/** The linear counterparts of a globalized set, for n terms. They have the same optimum. */
public enum GlobalizedForm {
    /** One budget for each count of terms: model (7) of Bärmann, Büsing and Liers. About nΓ variables and rows; any reserve. */
    BUDGET_PER_COUNT,
    /** The dual of matching terms to steps: their model (13). About n + Γ variables and nΓ rows; a convex reserve. */
    MATCHING,
    /** The price plus the surcharges. About n variables and n + Γ rows; a convex reserve. */
    THRESHOLD
}
