package org.gammafold.examples;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.examples.CompletionTime.Job;
import org.gammafold.examples.QuadraticKnapsack.Item;
import org.gammafold.examples.QuadraticKnapsack.Pair;
import org.gammafold.examples.QuadraticKnapsack.Sack;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;

class ExamplesTest {

    @Test
    void aShortJobThatCanRunLongMovesToTheEnd() {
        var problem = new CompletionTime();
        problem.jobs = List.of(job(2, 20), job(3, 4), job(5, 6));
        problem.robustness = Robustness.gamma(0);
        RobustSolver<CompletionTime> solver = solver(CompletionTime.class, Job.class, CompletionTime.Constraints.class);

        List<RobustResult<CompletionTime>> results =
                solver.sweep(problem, List.of(0.0, 1.0)).results();

        assertThat(results.get(0).plan().jobs).extracting(job -> job.fromEnd).containsExactly(3, 2, 1);
        assertThat(results.get(0).report().worstCost()).isEqualTo(2 + 5 + 10);
        assertThat(results.get(1).plan().jobs).extracting(job -> job.fromEnd).containsExactly(1, 3, 2);
        assertThat(results.get(1).report().worstCost()).isEqualTo(3 + 8 + 28);
    }

    @Test
    void aRiskyPairGivesWayToASafeOne() {
        var problem = new QuadraticKnapsack();
        problem.items = List.of(item(0, 4, 5), item(1, 4, 5), item(2, 2, 3), item(3, 4, 5));
        problem.sacks = List.of(new Sack(10));
        problem.pairs =
                List.of(new Pair(0, 1, 30, 5), new Pair(2, 3, 20, 18), new Pair(2, 2, 4, 3), new Pair(1, 2, 3, 3));
        problem.robustness = Robustness.gamma(0);
        RobustSolver<QuadraticKnapsack> solver =
                solver(QuadraticKnapsack.class, Item.class, QuadraticKnapsack.Constraints.class);

        List<RobustResult<QuadraticKnapsack>> results =
                solver.sweep(problem, List.of(0.0, 1.0)).results();

        assertThat(packed(results.get(0).plan())).containsExactly(0, 1, 2);
        assertThat(results.get(0).report().worstCost()).isEqualTo(-(30 + 4 + 3));
        assertThat(packed(results.get(1).plan())).containsExactly(2, 3);
        assertThat(results.get(1).report().worstCost()).isEqualTo(-(18 + 4));
    }

    private static int[] packed(QuadraticKnapsack plan) {
        return IntStream.range(0, plan.items.size())
                .filter(id -> plan.items.get(id).sack != null)
                .toArray();
    }

    private static <S> RobustSolver<S> solver(
            Class<S> solution, Class<?> entity, Class<? extends ConstraintProvider> constraints) {
        return RobustSolver.create(new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClasses(entity)
                .withConstraintProviderClass(constraints)
                .withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig().withLocalSearchType(LocalSearchType.LATE_ACCEPTANCE))
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(3000L)));
    }

    private static Job job(long time, long worstTime) {
        var job = new Job();
        job.time = time;
        job.worstTime = worstTime;
        return job;
    }

    private static Item item(int id, long weight, long worstWeight) {
        var item = new Item();
        item.id = id;
        item.weight = weight;
        item.worstWeight = worstWeight;
        return item;
    }
}
