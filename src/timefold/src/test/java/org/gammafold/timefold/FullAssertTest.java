package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Schedule.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Timefold's own solver, checking the incremental score against a fresh one after every move. */
class FullAssertTest {

    private static <S> Solver<S> solver(SolverConfig config) {
        return SolverFactory.<S>create(config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(600L)))
                .buildSolver();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2.5, 100})
    void holdsWithPinning(double gamma) {
        Schedule problem = Schedule.random(9, Robustness.gamma(gamma).withBudget("load", 1), 3);
        problem.jobs.get(0).on(Schedule.MACHINES.get(1)).pinned = true;

        Schedule plan = FullAssertTest.<Schedule>solver(Schedule.config(Schedule.Constraints.class))
                .solve(problem);

        assertThat(plan.jobs.get(0).machine.id()).isEqualTo(1);
        assertThat(plan.score.toString())
                .isEqualTo(Schedule.solver().report(plan).worstScore());
    }

    @Test
    void holdsWhenJobsAndGammaChangeDuringTheSolve() {
        Solver<Schedule> solver = solver(Schedule.config(Schedule.Constraints.class));
        var sent = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!sent.getAndSet(true)) {
                solver.addProblemChange((working, director) -> {
                    director.addEntity(new Job(6, 7, 500), working.jobs::add);
                    director.removeProblemFact(working.robustness, old -> working.robustness = null);
                    director.addProblemFact(Robustness.gamma(3), fresh -> working.robustness = fresh);
                });
            }
        });

        Schedule plan = solver.solve(Schedule.random(6, Robustness.gamma(1), 5));

        assertThat(plan.jobs).hasSize(7);
        assertThat(-plan.score.softScore()).isEqualTo(plan.worstCostByBruteForce(3));
    }

    @Test
    void holdsWithUnassignedEntities() {
        var problem = new Packing();
        IntStream.rangeClosed(1, 8).forEach(weight -> problem.items.add(new Item(weight)));

        Packing plan = FullAssertTest.<Packing>solver(packing(Packing.class)).solve(problem);

        assertThat(plan.items).anyMatch(item -> item.bag == null).anyMatch(item -> item.bag != null);
        assertThat(plan.score.isFeasible()).isTrue();
    }

    @Test
    void aSolutionWithoutTheFieldIsToldWhatToAdd() {
        assertThatThrownBy(() -> solver(packing(Bags.class)))
                .hasMessageContaining("The constraint \"Weight\" needs a Robustness")
                .hasMessageContaining("private Robustness robustness = Robustness.configured();");
    }

    private static SolverConfig packing(Class<?> solution) {
        return new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClasses(Item.class)
                .withConstraintProviderClass(Rules.class);
    }

    @PlanningSolution
    public static class Bags extends LongScored {
        @PlanningEntityCollectionProperty
        public List<Item> items = new ArrayList<>();

        @ValueRangeProvider
        public List<String> bags = List.of("red", "blue");
    }

    @PlanningSolution
    public static class Packing extends LongScored {
        @PlanningEntityCollectionProperty
        public List<Item> items = new ArrayList<>();

        @ValueRangeProvider
        public List<String> bags = List.of("red", "blue");

        @ProblemFactProperty
        public Robustness robustness = Robustness.gamma(1.5);
    }

    @PlanningEntity
    public static class Item {
        long weight;

        @PlanningVariable(allowsUnassigned = true)
        public String bag;

        public Item() {}

        Item(long weight) {
            this.weight = weight;
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Robust.terms(
                                factory.forEachIncludingUnassigned(Item.class),
                                item -> item.weight,
                                item -> item.weight + 3)
                        .per(item -> item.bag)
                        .atMost(bag -> 14)
                        .penalize(LongScored.HARD)
                        .asConstraint("Weight"),
                Robust.terms(factory.forEach(Item.class), item -> 10 + item.weight, item -> 5)
                        .reward(LongScored.SOFT)
                        .asConstraint("Value")
            };
        }
    }
}
