package org.gammafold.benchmarks.stock;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Robust;
import org.jspecify.annotations.Nullable;

/** Routing against uncertain due times, in the shape of Timefold's quickstart: a list variable and an arrival time. */
@PlanningSolution
public final class StockRouting {

    public static final int SERVICE = 100;
    public static final int DEPOT = 350;

    @PlanningEntityCollectionProperty
    public List<Van> vans = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Call> calls = new ArrayList<>();

    @ProblemFactProperty
    public Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    /** Calls spread evenly around a depot, ten for each van. Half are in the category "north", and half in "south". */
    public static StockRouting generate(int size, Robustness robustness, long seed) {
        var random = new Random(seed);
        var plan = new StockRouting();
        plan.robustness = robustness;
        for (int i = 0; i < size; i++) {
            var call = new Call();
            call.x = random.nextInt(2 * DEPOT);
            call.y = random.nextInt(2 * DEPOT);
            call.due = 200L + random.nextInt(1800);
            call.earlier = random.nextLong(call.due);
            plan.calls.add(call);
            if (i % 10 == 0) {
                plan.vans.add(new Van());
            }
        }
        return plan;
    }

    /** Deals the calls out to the vans, so that a search starts without a construction. */
    public StockRouting dealt() {
        for (int i = 0; i < calls.size(); i++) {
            vans.get(i % vans.size()).calls.add(calls.get(i));
        }
        return this;
    }

    public static SolverConfig config(Class<? extends ConstraintProvider> constraints) {
        return new SolverConfig()
                .withSolutionClass(StockRouting.class)
                .withEntityClasses(Van.class, Call.class)
                .withConstraintProviderClass(constraints);
    }

    public static long travel(int dx, int dy) {
        return (long) Math.sqrt((double) dx * dx + (double) dy * dy);
    }

    @PlanningEntity
    public static final class Van {
        @PlanningListVariable
        public List<Call> calls = new ArrayList<>();
    }

    @PlanningEntity
    public static final class Call {
        public int x;
        public int y;
        public long due;
        public long earlier;

        @InverseRelationShadowVariable(sourceVariableName = "calls")
        public @Nullable Van van;

        @PreviousElementShadowVariable(sourceVariableName = "calls")
        public @Nullable Call previous;

        @CascadingUpdateShadowVariable(targetMethodName = "updateArrival")
        public Long arrival = 0L;

        public void updateArrival() {
            if (van == null) {
                arrival = 0L;
            } else if (previous == null) {
                arrival = travel(x - DEPOT, y - DEPOT);
            } else {
                arrival = previous.arrival + SERVICE + travel(x - previous.x, y - previous.y);
            }
        }

        long lateness() {
            return Math.max(0, arrival - due);
        }

        long latenessIfDueEarly() {
            return Math.max(0, arrival - due + earlier);
        }

        String region() {
            return y < DEPOT ? "south" : "north";
        }
    }

    /** Lateness as planned. */
    public static final class Nominal implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Call.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Call::lateness)
                        .asConstraint("Lateness")
            };
        }
    }

    /** Lateness in the worst case. */
    public static final class Protected implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Robust.terms(factory.forEach(Call.class), Call::lateness, Call::latenessIfDueEarly)
                        .category(Call::region)
                        .penalize(HardSoftLongScore.ONE_SOFT)
                        .asConstraint("Lateness")
            };
        }
    }

    /** The same worst case as one would write it by hand: collect all calls, and sort their deviations. */
    public static final class Sorted implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Call.class)
                        .groupBy(ConstraintCollectors.toList())
                        .join(Robustness.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Sorted::worstCase)
                        .asConstraint("Lateness")
            };
        }

        private static long worstCase(List<Call> calls, Robustness robustness) {
            long total = 0;
            long[] deviations = new long[calls.size()];
            int count = 0;
            for (Call call : calls) {
                total += call.lateness();
                deviations[count++] = call.latenessIfDueEarly() - call.lateness();
            }
            Arrays.sort(deviations);
            return total
                    + Arrays.stream(
                                    deviations,
                                    Math.max(0, count - (int) robustness.set().gamma()),
                                    count)
                            .sum();
        }
    }
}
