package org.gammafold.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariablesInconsistent;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.TimeBudgets;
import org.gammafold.core.UncertainTime;

/** A job shop, whose ends are declarative shadow variables. */
@PlanningSolution
@TimeBudgets("delays")
public class Workshop extends LongScored {

    @ProblemFactProperty
    public Robustness robustness;

    @PlanningEntityCollectionProperty
    public List<Station> stations = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Step> steps = new ArrayList<>();

    static Workshop random(int jobs, int stations, Robustness robustness, long seed) {
        var random = new Random(seed);
        var shop = new Workshop();
        shop.robustness = robustness;
        IntStream.range(0, stations).forEach(unused -> shop.stations.add(new Station()));
        for (int job = 0; job < jobs; job++) {
            var order = new ArrayList<>(shop.stations);
            Collections.shuffle(order, random);
            Step before = null;
            for (Station station : order) {
                var step = new Step();
                step.minutes = 1L + random.nextInt(99);
                step.slow = step.minutes + random.nextInt(60);
                step.before = before;
                station.workload.add(step);
                shop.steps.add(step);
                before = step;
            }
        }
        return shop;
    }

    static SolverConfig config(long moves) {
        return new SolverConfig()
                .withSolutionClass(Workshop.class)
                .withEntityClasses(Station.class, Step.class)
                .withConstraintProviderClass(Constraints.class)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    /** The makespan in plain numbers, when these steps are slow. */
    long play(Collection<?> slow) {
        var ends = new HashMap<Step, Long>();
        return steps.stream().mapToLong(step -> play(step, slow, ends)).max().orElseThrow();
    }

    private static long play(Step step, Collection<?> slow, Map<Step, Long> ends) {
        if (step != null && !ends.containsKey(step)) {
            long start = Math.max(play(step.before, slow, ends), play(step.previous, slow, ends));
            ends.put(step, start + (slow.contains(step) ? step.slow : step.minutes));
        }
        return ends.getOrDefault(step, 0L);
    }

    /** Plays every scenario. */
    long worstByBruteForce(int gamma) {
        return worst(gamma, 0, new ArrayList<>());
    }

    private long worst(int left, int from, List<Step> slow) {
        long worst = play(slow);
        for (int next = from; left > 0 && next < steps.size(); next++) {
            slow.add(steps.get(next));
            worst = Math.max(worst, worst(left - 1, next + 1, slow));
            slow.remove(slow.size() - 1);
        }
        return worst;
    }

    UncertainTime finish() {
        return steps.stream()
                .map(step -> step.end)
                .reduce(UncertainTime::notBefore)
                .orElseThrow();
    }

    @PlanningEntity
    public static class Station {

        @ValueRangeProvider(id = "workload")
        public List<Step> workload = new ArrayList<>();

        @PlanningListVariable(valueRangeProviderRefs = "workload")
        public List<Step> steps = new ArrayList<>();

        @PlanningPinToIndex
        public int begun;
    }

    @PlanningEntity
    public static class Step {

        public long minutes;
        public long slow;
        public Step before;

        @InverseRelationShadowVariable(sourceVariableName = "steps")
        public Station station;

        @PreviousElementShadowVariable(sourceVariableName = "steps")
        public Step previous;

        @ShadowVariable(supplierName = "computeEnd")
        public UncertainTime end;

        @ShadowVariablesInconsistent
        public boolean looped;

        @ShadowSources({"station", "previous.end", "before.end"})
        public UncertainTime computeEnd(Workshop shop) {
            if (station == null) {
                return null;
            }
            var free = previous == null ? UncertainTime.at(0, shop.robustness, "delays") : previous.end;
            return (before == null || before.end == null ? free : free.notBefore(before.end)).plus(minutes, slow, this);
        }
    }

    public static class Constraints implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUnfiltered(Step.class)
                        .filter(step -> step.looped)
                        .penalize(HARD)
                        .asConstraint("Loop"),
                factory.forEach(Step.class)
                        .groupBy(ConstraintCollectors.max((Step step) -> step.end.worst()))
                        .penalizeLong(SOFT, latest -> latest)
                        .asConstraint("Makespan")
            };
        }
    }
}
