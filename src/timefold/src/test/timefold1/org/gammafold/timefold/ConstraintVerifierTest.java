package org.gammafold.timefold;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Schedule.Constraints;
import org.gammafold.timefold.Schedule.Job;
import org.junit.jupiter.api.Test;

class ConstraintVerifierTest {

    private final ConstraintVerifier<Constraints, Schedule> verifier =
            ConstraintVerifier.build(new Constraints(), Schedule.class, Job.class);
    private final Job first = new Job(0, 10, 40).on(Schedule.MACHINES.get(0));
    private final Job second = new Job(1, 20, 25).on(Schedule.MACHINES.get(0));

    @Test
    void usesTheRobustnessThatIsGiven() {
        verifier.verifyThat(Constraints::cost)
                .given(first, second, Robustness.gamma(1))
                .penalizesBy(60);
        verifier.verifyThat(Constraints::capacity)
                .given(first, second, Robustness.gamma(1))
                .penalizes(0);
    }

    @Test
    void fallsBackOnTheConfiguredRobustness() {
        System.setProperty("gammafold.gamma", "2");
        try {
            verifier.verifyThat(Constraints::cost).given(first, second).penalizesBy(65);
        } finally {
            System.clearProperty("gammafold.gamma");
        }
    }
}
