package org.gammafold.models.routing.internal.search;

/** The user's own score, for a copy of the plan that follows the search. */
public interface PlanScore {

    /** Notes a vehicle's new route. */
    void set(int vehicle, int[] stops);

    /** The levels of the score with the routes that were set, hardest first. Higher is better. */
    double[] levels();
}
