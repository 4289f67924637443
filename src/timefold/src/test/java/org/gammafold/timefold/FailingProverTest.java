package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Formulation;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a prover does, the searched plan is kept. */
class FailingProverTest {

    static Stream<Arguments> failures() {
        return Stream.of(
                Arguments.of(
                        (Supplier<Proof>) () -> {
                            throw new IllegalStateException("The model is too large for the licence.");
                        },
                        "too large for the licence"),
                Arguments.of(
                        (Supplier<Proof>) () -> {
                            throw new NoSuchMethodError("parseFrom");
                        },
                        "NoSuchMethodError: parseFrom"),
                Arguments.of(
                        (Supplier<Proof>) () -> {
                            throw new OutOfMemoryError("heap");
                        },
                        "OutOfMemoryError"),
                Arguments.of((Supplier<Proof>) () -> null, "returned null"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aProverThatFailsHalfWayLeavesThePlanUnverified(Supplier<Proof> failure, String cause) {
        Schedule problem = Schedule.random(6, Robustness.gamma(2), 11);
        Formulation<Schedule> failing = options -> (plan, cost, robustness, deadline) -> {
            plan.jobs.get(0).machine = null;
            return failure.get();
        };

        RobustResult<Schedule> result = Schedule.solver()
                .withExact(ExactMode.VERIFY)
                .withFormulation(failing)
                .solve(problem);

        assertThat(result.status()).isEqualTo(RobustResult.Status.FEASIBLE);
        assertThat(result.report().worstCost()).isEqualTo(problem.optimise(2));
        assertThat(result.proof().outcome()).isEqualTo(Outcome.UNVERIFIED);
        assertThat(result.proof().note()).contains(cause);
    }
}
