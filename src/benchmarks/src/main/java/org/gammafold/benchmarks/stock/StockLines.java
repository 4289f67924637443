package org.gammafold.benchmarks.stock;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.gammafold.core.Robustness;
import org.gammafold.core.UncertainTime;
import org.jspecify.annotations.Nullable;

/**
 * Production lines, with a penalty for each task's lateness. A task's end is a declarative shadow variable: a {@code Long}
 * in the nominal model and an {@link UncertainTime} in the robust one, which differ in nothing else.
 */
@PlanningSolution
public class StockLines {

    @ProblemFactProperty
    public Robustness robustness = Robustness.gamma(2);

    @PlanningEntityCollectionProperty
    public List<Line> lines = new ArrayList<>();

    @ValueRangeProvider
    @PlanningEntityCollectionProperty
    public List<Task> tasks = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    public boolean robust;

    /** The tasks are dealt out to lines of the given length, so that no time goes to a construction. */
    public static StockLines generate(int tasks, int lineLength, boolean robust, long seed) {
        var random = new Random(seed);
        var plan = new StockLines();
        plan.robust = robust;
        for (int i = 0; i < tasks; i++) {
            if (i % lineLength == 0) {
                plan.lines.add(new Line());
            }
            var task = new Task();
            task.minutes = random.nextLong(10, 50);
            task.ready = random.nextLong(25L * lineLength);
            task.due = task.ready + random.nextLong(50, 200);
            plan.tasks.add(task);
            plan.lines.get(i / lineLength).tasks.add(task);
        }
        return plan;
    }

    public static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(StockLines.class)
                .withEntityClasses(Line.class, Task.class)
                .withConstraintProviderClass(Lateness.class);
    }

    @PlanningEntity
    public static class Line {

        @PlanningListVariable
        public List<Task> tasks = new ArrayList<>();
    }

    @PlanningEntity
    public static class Task {

        public long minutes;
        public long ready;
        public long due;

        @InverseRelationShadowVariable(sourceVariableName = "tasks")
        public @Nullable Line line;

        @PreviousElementShadowVariable(sourceVariableName = "tasks")
        public @Nullable Task previous;

        @ShadowVariable(supplierName = "computeEnd")
        public @Nullable Object end;

        @ShadowSources({"line", "previous.end"})
        public @Nullable Object computeEnd(StockLines plan) {
            if (line == null) {
                return null;
            }
            Object free = previous == null ? null : previous.end;
            if (plan.robust) {
                var start = free instanceof UncertainTime time ? time : UncertainTime.at(0, plan.robustness);
                return start.notBefore(ready).plus(minutes, minutes * 3 / 2);
            }
            return Math.max(free instanceof Long time ? time : 0, ready) + minutes;
        }

        long lateness() {
            return (end instanceof UncertainTime time ? time.worst() : (Long) Objects.requireNonNull(end)) - due;
        }
    }

    public static class Lateness implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Task.class)
                        .filter(task -> task.lateness() > 0)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Task::lateness)
                        .asConstraint("Lateness")
            };
        }
    }
}
