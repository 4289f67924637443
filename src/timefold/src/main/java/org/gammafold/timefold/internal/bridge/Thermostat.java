package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.score.Score;

/** Sets the temperature of one phase of simulated annealing, step by step. */
public interface Thermostat {

    /**
     * The temperature for the next step, as a multiple of the configured one.
     *
     * @param score the working plan's
     * @param millis since the solver started
     * @param moves that the solver has evaluated
     */
    double temperature(Score<?> score, long millis, long moves);
}
