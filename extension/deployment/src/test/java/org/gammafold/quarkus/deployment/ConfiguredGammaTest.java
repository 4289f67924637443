package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.QuarkusUnitTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.timefold.RobustJob;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConfiguredGammaTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION =
            Applications.purchasing("""
                    quarkus.gammafold.gamma=0
                    quarkus.gammafold.budgets.bulk.gamma=1
                    """).overrideRuntimeConfigKey("quarkus.gammafold.gamma", "0.1");

    @Inject
    SolverManager<Purchase, Long> solverManager;

    @Inject
    ConstraintVerifier<PurchaseConstraints, Purchase> verifier;

    @Inject
    RobustSolver<Purchase> solver;

    @Inject
    MeterRegistry meters;

    @Test
    void theRunTimeValueWins() {
        assertThat(Robustness.configured()).isEqualTo(Robustness.gamma(0.1).withBudget("bulk", 1));
    }

    @Test
    void concurrentJobsKeepTheirOwnGamma() throws Exception {
        var configured = solverManager.solve(1L, new Purchase());
        var none = solverManager.solve(2L, new Purchase().with(Robustness.gamma(0)));
        var one = solverManager.solve(3L, new Purchase().with(Robustness.gamma(1)));

        assertThat(configured.getFinalBestSolution().score).hasToString("0hard/-22soft");
        assertThat(none.getFinalBestSolution().score).hasToString("0hard/-20soft");
        assertThat(one.getFinalBestSolution().score).hasToString("0hard/-28soft");
    }

    @Test
    void theConstraintVerifierSeesTheProperties() {
        var order = new Order();
        order.supplier = Order.Supplier.MARKET;
        verifier.verifyThat(PurchaseConstraints::price).given(order).penalizesBy(12);
        verifier.verifyThat(PurchaseConstraints::price)
                .given(order, Robustness.gamma(1))
                .penalizesBy(30);
    }

    @Test
    void theRobustSolverReportsAndIsMetered() {
        var solves = meters.get("gammafold.solves")
                .tags("solver", "default", "status", "feasible")
                .timer();
        long before = solves.count();

        RobustResult<Purchase> result = solver.solve(new Purchase());

        assertThat(result.report().nominalCost()).isEqualTo(20);
        assertThat(result.report().worstCost()).isEqualTo(22);
        assertThat(result.proof().outcome()).isEqualTo(Proof.Outcome.UNVERIFIED);
        assertThat(solves.count()).isEqualTo(before + 1);
        assertThat(meters.get("gammafold.cost.worst").gauge().value()).isEqualTo(22);
    }

    @Test
    void aJobStreamsImprovementsAndStops() {
        var improved = new CompletableFuture<RobustResult<Purchase>>();

        RobustJob<Purchase> job = solver.start(new Purchase(), improved::complete);
        long first = improved.join().report().worstCost();
        job.stop();

        assertThat(job.result().join().report().worstCost()).isBetween(22L, first);
    }

    static class Registry {

        @Produces
        @Singleton
        SimpleMeterRegistry registry() {
            return new SimpleMeterRegistry();
        }
    }
}
