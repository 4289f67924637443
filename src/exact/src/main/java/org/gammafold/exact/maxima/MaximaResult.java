package org.gammafold.exact.maxima;

import java.util.List;
import java.util.OptionalDouble;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;

/**
 * What a {@link Method} found. Values include the model's own objective. Compare methods by their true values.
 *
 * @param solution the variables' values. Its status is that of the method's last useful linear model, not a claim on the sum.
 * @param ownValue what the method takes the solution to cost: too much if it is conservative, too little if cuts ended early
 * @param trueValue what the solution costs at worst; empty if there is none, or the time did not suffice to find out
 * @param worstFactors the scenario of the true value, or none
 * @param lowerBound no solution's true value is less; only exact methods give one
 * @param rounds how many linear models were minimised
 */
public record MaximaResult(
        Solution solution,
        OptionalDouble ownValue,
        OptionalDouble trueValue,
        List<Double> worstFactors,
        OptionalDouble lowerBound,
        int rounds) {

    /** The relative gap that counts as closed, which is about what linear solvers can tell apart. */
    private static final double TOLERANCE = 1e-6;

    /** The solution may be from an early round, whose cost and tolerance were far larger than the true value. */
    private static final double MOST_NOISE = 2e-4;

    public MaximaResult {
        worstFactors = List.copyOf(worstFactors);
    }

    /** Whether the true value meets the lower bound, to one part in a million. */
    public boolean isOptimal() {
        if (trueValue.isEmpty() || lowerBound.isEmpty()) {
            return false;
        }
        // Near 0 a share says nothing. There the gap may be what the solver found too small to tell.
        double noise = solution.status() == Status.OPTIMAL ? 2 * (solution.objective() - solution.bound()) : 0;
        return trueValue.getAsDouble() - lowerBound.getAsDouble()
                <= Math.max(TOLERANCE * Math.abs(trueValue.getAsDouble()), Math.min(noise, MOST_NOISE));
    }
}
