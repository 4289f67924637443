package org.gammafold.timefold;

/** The one group of terms that were not split into groups. */
enum Whole {
    PLAN
}
