package org.gammafold.models.assignment;

import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.models.assignment.internal.proof.QuadraticProof;
import org.gammafold.models.assignment.internal.proof.ScenarioBound;
import org.jspecify.annotations.Nullable;

/** Verifies the plans of one quadratic assignment, with a quick bound where there is no proof. It needs no back end. */
final class QuadraticProver implements Prover<QuadraticAssignment> {

    private final ExactOptions options;
    private @Nullable QuadraticProof proof;

    QuadraticProver(ExactOptions options) {
        LinearSolver.of(options).close(); // Refuses a named back end that cannot run, as every other model does.
        this.options = options;
    }

    @Override
    public Proof prove(QuadraticAssignment plan, OptionalLong cost, Robustness robustness, Deadline deadline) {
        int size = plan.getLocations().size();
        if (size > ScenarioBound.MOST_LOCATIONS) {
            return tooLarge(size, "a bound", ScenarioBound.MOST_LOCATIONS);
        }
        long quickBound = ScenarioBound.of(plan.toArrays(), robustness.set(), deadline);
        Proof found = size > QuadraticProof.MOST_LOCATIONS
                ? tooLarge(size, "a proof", QuadraticProof.MOST_LOCATIONS)
                : branchAndBound(plan, robustness.set(), deadline);
        if (found.lowerBound().orElse(-1) >= quickBound) {
            return found;
        }
        return new Proof(
                found.outcome() == Outcome.UNVERIFIED ? Outcome.OPEN : found.outcome(),
                OptionalLong.of(quickBound),
                found.note() + " The bound is that of a single scenario.");
    }

    private Proof branchAndBound(QuadraticAssignment plan, UncertaintySet set, Deadline deadline) {
        if (proof == null) {
            proof = new QuadraticProof(plan.toArrays(), options);
        }
        return proof.prove(plan.assignment(), set, deadline, best -> {
            for (Facility facility : plan.getFacilities()) {
                facility.setLocation(plan.getLocations().get(best[facility.getIndex()]));
            }
        });
    }

    private static Proof tooLarge(int size, String attempt, int most) {
        return Proof.without(
                Outcome.TOO_LARGE,
                "There are %d locations; %s is tried with at most %d.".formatted(size, attempt, most));
    }
}
