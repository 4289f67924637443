package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.value.ValueSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.junit.jupiter.api.Test;

/** Visits with a planning variable of their own, and vehicles with a value range of their own. */
class VisitVariablesTest {

    private static final RouteModel<Van, Job> MODEL = RouteModel.builder(
                    Van.class,
                    Job.class,
                    van -> van.jobs,
                    van -> 0,
                    job -> job.place,
                    (Integer from, Integer to) -> Math.abs(from - to))
            .window(job -> 0, job -> job.due)
            .service(job -> job.crew == null ? 60 : 60 / job.crew)
            .travelDelay((from, to) -> 5)
            .build();

    public static class Constraints implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            RouteConstraints<Van, Job> routes = MODEL.constraints(factory);
            return new Constraint[] {
                routes.routeLateness().penalize(HardSoftLongScore.ONE_SOFT).asConstraint("Lateness"),
                factory.forEach(Job.class)
                        .penalize(HardSoftLongScore.ONE_SOFT, job -> 10 * job.crew)
                        .asConstraint("Wages")
            };
        }
    }

    public static class Moves extends RouteMoves<Day> {

        public Moves() {
            super(MODEL.forPlans(RouteGoal.ROUTE_LATENESS, day -> day.vans, day -> day.jobs, day -> day.robustness));
        }
    }

    private static SolverConfig config(long moves) {
        return new SolverConfig()
                .withSolutionClass(Day.class)
                .withEntityClasses(Van.class, Job.class)
                .withConstraintProviderClass(Constraints.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    /** The second van may do only the first job. */
    private static Day day() {
        var day = new Day();
        day.jobs = IntStream.rangeClosed(1, 5).mapToObj(Job::new).toList();
        day.vans = List.of(new Van(), new Van());
        day.vans.get(0).jobs.addAll(day.jobs);
        day.vans.get(0).allowed = day.jobs;
        day.vans.get(1).allowed = day.jobs.subList(0, 1);
        return day;
    }

    @Test
    void theScoreFollowsACrewSizeThatSetsTheServiceTime() {
        SolverConfig crews = config(300)
                .withPhases(new LocalSearchPhaseConfig()
                        .withMoveSelectorConfig(new ChangeMoveSelectorConfig()
                                .withEntitySelectorConfig(new EntitySelectorConfig(Job.class))
                                .withValueSelectorConfig(new ValueSelectorConfig("crew"))));

        Day plan = SolverFactory.<Day>create(crews).buildSolver().solve(day());

        HardSoftLongScore said = plan.score;
        assertThat(SolutionManager.<Day, HardSoftLongScore>create(SolverFactory.create(crews))
                        .update(plan))
                .isEqualTo(said);
        assertThat(plan.jobs.get(0).crew).isEqualTo(3);
    }

    @Test
    void theTunedSearchKeepsToEachVehiclesValueRange() {
        Day plan = Searches.solve(config(5).withPhaseList(RouteMoves.phases(Moves.class)), day(), true);

        assertThat(plan.vans.get(1).jobs).containsExactly(plan.jobs.get(0));
    }

    @PlanningEntity
    public static class Van {

        @PlanningListVariable(valueRangeProviderRefs = "allowed")
        List<Job> jobs = new ArrayList<>();

        @ValueRangeProvider(id = "allowed")
        List<Job> allowed;
    }

    @PlanningEntity
    public static class Job {

        @PlanningVariable(valueRangeProviderRefs = "crews")
        Integer crew = 1;

        int place;
        long due;

        public Job() {}

        Job(int number) {
            place = 10 * number;
            due = 25L * number;
        }
    }

    @PlanningSolution
    public static class Day {

        @PlanningEntityCollectionProperty
        List<Van> vans;

        @PlanningEntityCollectionProperty
        List<Job> jobs;

        @ValueRangeProvider(id = "crews")
        List<Integer> crews = List.of(1, 2, 3);

        @ProblemFactProperty
        Robustness robustness = Robustness.gamma(1);

        @PlanningScore
        HardSoftLongScore score;
    }
}
