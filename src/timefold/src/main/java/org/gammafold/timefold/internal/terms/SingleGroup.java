package org.gammafold.timefold.internal.terms;

/** The one group of terms that were not split into groups. */
public enum SingleGroup {
    PLAN
}
