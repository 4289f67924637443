package org.gammafold.exact;

/**
 * How a proof may run.
 *
 * @param backend {@code auto}, {@code ortools} or {@code gurobi}
 * @param threads 1 or more
 * @param seed for the back end's random choices
 */
public record ExactOptions(String backend, int threads, long seed) {

    /** The back end that takes Gurobi if it is present and licensed, and otherwise OR-Tools. */
    public static final String AUTO = "auto";

    public ExactOptions {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads (" + threads + ") must be 1 or more.");
        }
    }
}
