package org.gammafold.timefold;

/** How the robust solver searches. */
public enum Strategy {
    /** What measured best: your own phases if you configured any, and otherwise a search tuned for robust scores. */
    AUTO,
    /** Your solver configuration as it is, on the worst-case score. */
    DIRECT,
    /** Your solver configuration on a series of nominal problems, one for each threshold that is worth trying. */
    ENUMERATE
}
