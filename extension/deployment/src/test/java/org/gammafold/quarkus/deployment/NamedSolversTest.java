package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.test.QuarkusUnitTest;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.gammafold.core.Robustness;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Formulation;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.search.AutoSolverFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NamedSolversTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = Applications.purchasing("""
            quarkus.gammafold.gamma=1
            quarkus.gammafold.strategy=direct
            quarkus.gammafold.threads=2
            quarkus.gammafold.exact.mode=verify
            quarkus.gammafold.solver."quick".strategy=enumerate
            quarkus.gammafold.solver."quick".phases=auto
            quarkus.timefold.solver."quick".solver-config-xml=withoutPhases.xml
            quarkus.timefold.solver."thorough".random-seed=7
            quarkus.gammafold.solver."thorough".threads=3
            """);

    @Inject
    @Named("quick")
    RobustSolver<Purchase> quick;

    @Inject
    @Named("quick")
    SolverManager<Purchase, Long> quickManager;

    /** No SolverManager has this name. */
    @Inject
    @Named("thorough")
    RobustSolver<Purchase> thorough;

    @Test
    void aSolverHasItsOwnStrategyAndNotTheFormulationOfAnother() throws Exception {
        RobustResult<Purchase> result = quick.solve(new Purchase());

        assertThat(result.oracleCalls()).isPositive();
        assertThat(result.report().worstCost()).isEqualTo(28);
        assertThat(result.proof().outcome()).isEqualTo(Proof.Outcome.UNVERIFIED);
        assertThat(quickManager.solve(1L, new Purchase()).getFinalBestSolution().score)
                .hasToString("0hard/-28soft");
    }

    @Test
    void theManagerOfANamedSolverGetsItsPhases() {
        assertThat(quickManager).extracting("solverFactory").isInstanceOf(AutoSolverFactory.class);
    }

    @Test
    void aRequestWithAMisspeltBudgetIsRefused() {
        assertThatThrownBy(() -> Robustness.fromSettings(Map.of("budgets", Map.of("blk", Map.of("gamma", 1)))))
                .hasMessageContainingAll("\"blk\"", "[bulk]");
    }

    @Test
    void aSolverInheritsTheSharedPropertiesAndFindsItsFormulation() {
        RobustResult<Purchase> result = thorough.solve(new Purchase());

        assertThat(result.oracleCalls()).isZero();
        assertThat(result.status()).isEqualTo(RobustResult.Status.OPTIMAL);
        assertThat(ByHand.OPTIONS).hasValue(new ExactOptions("auto", 3, 7));
    }

    @ApplicationScoped
    @Identifier("thorough")
    static class ByHand implements Formulation<Purchase> {

        static final AtomicReference<ExactOptions> OPTIONS = new AtomicReference<>();

        @Override
        public Prover<Purchase> prover(ExactOptions options) {
            OPTIONS.set(options);
            return (plan, cost, robustness, deadline) -> Proof.bounded(
                    (long) Math.min(28, 20 + 20 * robustness.set().gamma()), "The cheaper of market and contract.");
        }
    }
}
