package org.gammafold.models.assignment;

import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Prover;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.models.assignment.internal.QuadraticProof;
import org.jspecify.annotations.Nullable;

/** Verifies the plans of one quadratic assignment. It needs no back end. */
final class QuadraticProver implements Prover<QuadraticAssignment> {

    private final ExactOptions options;
    private @Nullable QuadraticProof proof;

    QuadraticProver(ExactOptions options) {
        LinearSolver.of(options); // Refuses a named back end that cannot run, as every other model does.
        this.options = options;
    }

    @Override
    public Proof prove(QuadraticAssignment plan, OptionalLong cost, Robustness robustness, Deadline deadline) {
        int size = plan.getLocations().size();
        if (size > QuadraticProof.MOST_LOCATIONS) {
            return Proof.without(
                    Proof.Outcome.TOO_LARGE,
                    "There are %d locations; at most %d are tried.".formatted(size, QuadraticProof.MOST_LOCATIONS));
        }
        if (proof == null) {
            proof = new QuadraticProof(plan.toArrays(), options);
        }
        return proof.prove(plan.assignment(), robustness.set(), deadline, best -> {
            for (Facility facility : plan.getFacilities()) {
                facility.setLocation(plan.getLocations().get(best[facility.getIndex()]));
            }
        });
    }
}
