package org.gammafold.exact.linear;

import java.util.function.Consumer;
import org.gammafold.core.Robustness;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Formulation;
import org.gammafold.exact.Prover;

/**
 * A {@link Formulation} given as a linear model and a way to read its solution back.
 *
 * @param <P> the planning solution
 */
public interface LinearFormulation<P> extends Formulation<P> {

    /**
     * Describes a plan's problem. The constraints must allow every feasible plan, and the objective must be the plan's
     * cost: the last level of its score, negated. Use {@link LinearModel#hint} to start from the plan as it is.
     *
     * @param model an empty model to fill
     * @return the decoder, which writes a solution into the plan's planning variables
     */
    Consumer<Solution> formulate(P plan, Robustness robustness, LinearModel model);

    @Override
    default Prover<P> prover(ExactOptions options) {
        return new LinearProver<>(this, LinearSolver.of(options));
    }
}
