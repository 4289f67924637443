package org.gammafold.timefold;

/** Whether and when the robust solver tries to prove its plan optimal. */
public enum ExactMode {
    /** Search only. */
    OFF,
    /** Search for the whole time limit, then verify the plan within the exact time limit. */
    VERIFY,
    /** Share the time limit between search and proof, and return as soon as the plan is proven optimal. */
    PROVE
}
