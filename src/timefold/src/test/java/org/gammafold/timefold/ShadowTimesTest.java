package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gammafold.core.Mishap;
import org.gammafold.core.Robustness;
import org.junit.jupiter.api.Test;

class ShadowTimesTest {

    private static final RobustSolver<Workshop> SHOP = RobustSolver.create(Workshop.config(200));

    @Property(seed = "1", tries = 15)
    void theScoreIsTheLatestOfAllScenariosAndTheMishapsReachIt(
            @ForAll long seed, @ForAll @IntRange(max = 3) int gamma) {
        RobustResult<Workshop> result = SHOP.solve(Workshop.random(4, 3, Robustness.gamma(gamma), seed));
        Workshop explained = SHOP.explain(result.plan());

        assertThat(result.report().worstCost()).isEqualTo(result.plan().worstByBruteForce(gamma));
        assertThat(result.report().nominalCost()).isEqualTo(result.plan().worstByBruteForce(0));
        List<Object> slow =
                explained.finish().mishaps().stream().map(Mishap::label).toList();
        assertThat(slow).hasSizeLessThanOrEqualTo(gamma);
        assertThat(explained.play(slow)).isEqualTo(result.report().worstCost());
    }

    @Test
    void bothKindsOfShadowVariablePassFullAssert() {
        Workshop shop = RobustSolver.<Workshop>create(
                        Workshop.config(400).withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .solve(Workshop.random(3, 3, Robustness.gamma(2), 1))
                .plan();
        var bakery = RobustSolver.<Bakery>create(Bakery.config().withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .solve(Bakery.of(2, 4, Robustness.gamma(1)));

        assertThat(shop.score.softScore()).isEqualTo(-shop.worstByBruteForce(2));
        // 40 alone, and 10, 20 and 30 with the last one slow; or 40 and 10 with the first one slow.
        assertThat(bakery.report().worstCost()).isEqualTo(90);
    }

    @Test
    void timesFollowASweepAndAReport() {
        Sweep<Workshop> sweep = SHOP.sweep(Workshop.random(3, 3, Robustness.gamma(3), 2), List.of(0.0, 2.0, 1.0));
        var solver = RobustSolver.<Bakery>create(Bakery.config());
        Bakery bakery = solver.solve(Bakery.of(1, 3, Robustness.gamma(1))).plan();

        for (RobustResult<Workshop> result : sweep.results()) {
            int gamma = (int) result.robustness().set().gamma();
            assertThat(result.plan().finish().worst()).isEqualTo(result.plan().worstByBruteForce(gamma));
        }
        assertThat(solver.report(bakery, Robustness.gamma(2)).worstCost()).isEqualTo(60 + 30 + 20);
        assertThat(solver.report(bakery).nominalCost()).isEqualTo(60);
        assertThat(solver.explain(bakery).ovens.get(0).batches.get(2).end.mishaps())
                .extracting(Mishap::worst)
                .containsExactly(Duration.ofHours(1));
    }

    @Test
    void aNamedBudgetAppliesAndAMisspeltOneIsRefused() {
        Workshop plan = SHOP.solve(Workshop.random(3, 3, Robustness.gamma(0).withBudget("delays", 2), 3))
                .plan();

        assertThat(plan.finish().worst()).isEqualTo(plan.worstByBruteForce(2));
        assertThatThrownBy(() -> SHOP.report(plan, Robustness.gamma(0).withBudget("delay", 2)))
                .hasMessageContainingAll("\"delay\"", "[delays]");
    }

    @Test
    void timesFollowAProblemChangeAtOnce() {
        List<Workshop> shops = afterChange(Workshop.config(200), Workshop.random(3, 3, Robustness.gamma(0), 4));
        List<Bakery> bakeries = afterChange(Bakery.config(), Bakery.of(1, 3, Robustness.gamma(0)));

        assertThat(shops).isNotEmpty().allMatch(shop -> shop.score.softScore() == -shop.worstByBruteForce(2));
        assertThat(bakeries).isNotEmpty().allMatch(bakery -> bakery.score.softScore() == -110);
    }

    /** Changes gamma to 2 at the first plan, and returns every plan that is announced from the change on. */
    private static <S> List<S> afterChange(SolverConfig config, S problem) {
        Solver<S> solver = SolverFactory.<S>create(config).buildSolver();
        var asked = new AtomicBoolean();
        var changed = new AtomicBoolean();
        var plans = new ArrayList<S>();
        solver.addEventListener(event -> {
            if (changed.get()) {
                plans.add(event.getNewBestSolution());
            } else if (!asked.getAndSet(true)) {
                solver.addProblemChange((plan, director) -> {
                    Robust.<S>changeTo(Robustness.gamma(2)).doChange(plan, director);
                    changed.set(true);
                });
            }
        });
        solver.solve(problem);
        return plans;
    }
}
