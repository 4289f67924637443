package org.gammafold.models.routing.internal.proof.plan;

/**
 * The cost of routes that are built one visit and one vehicle at a time. A state is an array that is never changed, and
 * covers all routes so far. It may serve several <em>targets</em>: the robustnesses of a sweep.
 */
public interface RouteCosts {

    /** The state before any vehicle has set off. */
    long[] nothing();

    /** The next vehicle is at its depot at this time. Only for a state from {@link #nothing} or {@link #end}. */
    long[] start(long[] ended, long clock);

    long[] waitUntil(long[] state, long clock);

    /** After driving from a node to a visit, which adds {@code extra} besides any lateness. */
    long[] extend(long[] state, int from, int visit, long extra);

    /** After the return to the depot, which adds {@code extra}. */
    long[] end(long[] state, long extra);

    /**
     * For states at the same node: whether the first costs at most an allowance more than the second, however both go on
     * and for every target.
     */
    boolean covers(long[] first, long[] second, long allowance);

    /** A quick measure of cost, which is never higher for a state that {@link #covers} the other outright. */
    long rank(long[] state);

    /** The cost so far, which further visits never lower. */
    long value(long[] state, int target);
}
