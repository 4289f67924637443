package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import java.util.List;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PhasesTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION =
            Applications.of("""
            quarkus.gammafold.gamma=0
            quarkus.timefold.solver-config-xml=withoutPhases.xml
            quarkus.gammafold.phases=org.gammafold.quarkus.deployment.PhasesTest$OneStep
            """, Purchase.class, PurchaseConstraints.class, OneStep.class);

    @Inject
    SolverManager<Purchase, Long> manager;

    @Inject
    RobustSolver<Purchase> solver;

    @Test
    void bothSolversRunThePhasesOfTheClass() throws Exception {
        assertThat(manager.solve(1L, new Purchase()).getFinalBestSolution().orders)
                .filteredOn(order -> order.supplier == null)
                .hasSize(1);
        assertThat(solver.solve(new Purchase()).plan().orders)
                .filteredOn(order -> order.supplier == null)
                .hasSize(1);
    }

    /** Stands in for a subclass of RouteMoves. It leaves a mark that no default search does. */
    public static final class OneStep {

        private OneStep() {}

        @SuppressWarnings("rawtypes")
        public static List<PhaseConfig> phases(Class<?> moves) {
            return List.of(new ConstructionHeuristicPhaseConfig()
                    .withTerminationConfig(new TerminationConfig().withStepCountLimit(1)));
        }
    }
}
