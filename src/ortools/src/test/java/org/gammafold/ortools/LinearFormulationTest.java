package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearFormulation;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;
import org.junit.jupiter.api.Test;

/** The plan is a number of crates to order. Each costs 10, and 15 if the price goes wrong. */
class LinearFormulationTest {

    private final AtomicLong crates = new AtomicLong(5);
    private final Deadline deadline = Deadline.none();

    private static LinearFormulation<AtomicLong> needing(int least) {
        return (plan, robustness, model) -> {
            Variable ordered = model.integer("crates", 0, 9);
            model.atLeast(Expression.of(ordered), least);
            model.minimize(model.worstCase(new UncertainTerms().add(ordered, 10, 15), robustness.set()));
            return solution -> plan.set((long) solution.value(ordered));
        };
    }

    private Proof prove(LinearFormulation<AtomicLong> formulation, OptionalLong cost) {
        return formulation.prover(new ExactOptions("auto", 1, 0)).prove(crates, cost, Robustness.gamma(0.5), deadline);
    }

    @Test
    void improvesThePlanAndRoundsItsCostUp() {
        Proof proof = prove(needing(3), OptionalLong.of(63));

        assertThat(proof.outcome()).isEqualTo(Outcome.PROVEN);
        assertThat(proof.lowerBound()).hasValue(38);
        assertThat(crates).hasValue(3);
    }

    @Test
    void provesThatNoPlanExists() {
        assertThat(prove(needing(10), OptionalLong.empty()).outcome()).isEqualTo(Outcome.INFEASIBLE);
    }

    @Test
    void aModelThatRulesOutTheFeasiblePlanProvesNothing() {
        for (int least : new int[] {6, 10}) {
            Proof proof = prove(needing(least), OptionalLong.of(63));

            assertThat(proof.outcome()).isEqualTo(Outcome.UNVERIFIED);
            assertThat(proof.note()).contains("does not describe the same problem");
            assertThat(crates).hasValue(5);
        }
    }

    @Test
    void aStoppedProofKeepsThePlan() {
        deadline.stop();

        Proof proof = prove(needing(3), OptionalLong.of(63));

        assertThat(proof.outcome()).isEqualTo(Outcome.OPEN);
        assertThat(proof.lowerBound()).isEmpty();
        assertThat(crates).hasValue(5);
    }

    @Test
    void solvesAModelOnItsOwn() {
        var model = new LinearModel();
        Variable lorries = model.integer("lorries", 0, 10);
        Variable vans = model.integer("vans", 0, 10);
        model.atLeast(Expression.of(7, lorries).add(2, vans), 20);
        var rent = new UncertainTerms().add(lorries, 300, 450).add(vans, 100, 130);
        model.minimize(model.worstCase(rent, new Budget(1)));

        LinearSolver solver = LinearSolver.of(new ExactOptions("auto", 2, 0));
        Solution solution = solver.solve(model, Deadline.after(Duration.ofSeconds(10)));
        String lpFile = model.toLp();

        assertThat(solution.objective()).isEqualTo(1200);
        assertThat(lpFile).contains("x0_lorries", "threshold");
    }
}
