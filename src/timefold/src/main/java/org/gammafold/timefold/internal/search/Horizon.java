package org.gammafold.timefold.internal.search;

/** When a run will end, as far as that is known in advance. A limit that is not set is {@link #NONE}. */
record Horizon(long millis, long unimprovedMillis, long moves) {

    static final long NONE = Long.MAX_VALUE;

    /** A shorter run is over before Java has compiled it, and is best spent on going downhill. */
    private static final long LEAST_MILLIS = 500;

    boolean suitsCooling() {
        long soonest = Math.min(millis, unimprovedMillis);
        return soonest > LEAST_MILLIS && Math.min(soonest, moves) < NONE;
    }

    /**
     * The share of one cooling that has passed since a start. It goes beyond 1 if the run goes on. A cooling finds its
     * best plans at its end, so it must be a little shorter than the time that may pass without any.
     */
    double progress(long startMillis, long startMoves, long nowMillis, long nowMoves) {
        double time = Math.min(left(millis, startMillis), 0.9 * (double) unimprovedMillis);
        return Math.max(
                (double) (nowMillis - startMillis) / time, (double) (nowMoves - startMoves) / left(moves, startMoves));
    }

    private static double left(long limit, long spent) {
        return (double) Math.max(1, limit > spent ? limit - spent : limit);
    }
}
