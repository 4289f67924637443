package org.gammafold.models.assignment.internal;

/** A search that keeps its state between short batches of work, so that its caller can stop at any time. */
public interface BatchSearch {

    /** Works for some milliseconds, counted in steps and not by the clock. Returns the best choice so far for each entity. */
    int[] advance();
}
