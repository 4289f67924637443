package org.gammafold.benchmarks.stock;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Robust;
import org.jspecify.annotations.Nullable;

/** Departments in a grid of rooms, with uncertain flows between them: a quadratic assignment. */
@PlanningSolution
public final class StockLayout {

    private static final int COLUMNS = 6;

    @PlanningEntityCollectionProperty
    public List<Department> departments = new ArrayList<>();

    @ValueRangeProvider
    public List<Integer> rooms = new ArrayList<>();

    @ProblemFactProperty
    public Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    /** Each department sends goods to about one in six of the others. */
    public static StockLayout generate(int size, Robustness robustness, long seed) {
        var random = new Random(seed);
        var plan = new StockLayout();
        plan.robustness = robustness;
        for (int i = 0; i < size; i++) {
            var department = new Department();
            department.id = i;
            department.flow =
                    random.longs(size, -500, 100).map(flow -> Math.max(0, flow)).toArray();
            department.extraFlow = random.longs(size, 0, 200).toArray();
            plan.departments.add(department);
            plan.rooms.add(i);
        }
        return plan;
    }

    public static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(StockLayout.class)
                .withEntityClasses(Department.class)
                .withConstraintProviderClass(Constraints.class);
    }

    @PlanningEntity
    public static final class Department {
        int id;
        long[] flow = {};
        long[] extraFlow = {};

        @PlanningVariable
        public @Nullable Integer room;

        long distanceTo(Department other) {
            int a = room == null ? 0 : room;
            int b = other.room == null ? 0 : other.room;
            return (long) Math.abs(a / COLUMNS - b / COLUMNS) + Math.abs(a % COLUMNS - b % COLUMNS);
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Department.class)
                        .join(
                                Department.class,
                                Joiners.equal(one -> one.room),
                                Joiners.filtering((a, b) -> a.id < b.id))
                        .penalize(HardSoftLongScore.ONE_HARD)
                        .asConstraint("Room conflict"),
                Robust.terms(
                                factory.forEach(Department.class)
                                        .join(Department.class, Joiners.filtering((a, b) -> a.flow[b.id] > 0)),
                                (a, b) -> a.flow[b.id] * a.distanceTo(b),
                                (a, b) -> (a.flow[b.id] + a.extraFlow[b.id]) * a.distanceTo(b))
                        .penalize(HardSoftLongScore.ONE_SOFT)
                        .asConstraint("Transport")
            };
        }
    }
}
