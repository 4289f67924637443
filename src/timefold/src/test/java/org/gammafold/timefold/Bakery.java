package org.gammafold.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.core.UncertainDateTime;

/** Ovens that bake one batch after another, whose ends are set by a cascading update. */
@PlanningSolution
public class Bakery extends LongScored {

    static final LocalDateTime OPENS = LocalDateTime.of(2027, 3, 15, 4, 0);

    @ProblemFactProperty
    public Robustness robustness;

    @PlanningEntityCollectionProperty
    public List<Oven> ovens = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Batch> batches = new ArrayList<>();

    /** Batch n takes 10 n minutes, or twice as long. */
    static Bakery of(int ovens, int batches, Robustness robustness) {
        var bakery = new Bakery();
        bakery.robustness = robustness;
        for (int i = 0; i < ovens; i++) {
            bakery.ovens.add(new Oven());
            bakery.ovens.get(i).robustness = robustness;
        }
        for (int i = 0; i < batches; i++) {
            bakery.batches.add(new Batch());
            bakery.batches.get(i).time = Duration.ofMinutes(10L * (i + 1));
        }
        return bakery;
    }

    static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(Bakery.class)
                .withEntityClasses(Oven.class, Batch.class)
                .withConstraintProviderClass(Constraints.class)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(300L));
    }

    @PlanningEntity
    public static class Oven {

        public Robustness robustness;

        @PlanningListVariable
        public List<Batch> batches = new ArrayList<>();
    }

    @PlanningEntity
    public static class Batch {

        public Duration time;

        @InverseRelationShadowVariable(sourceVariableName = "batches")
        public Oven oven;

        @PreviousElementShadowVariable(sourceVariableName = "batches")
        public Batch previous;

        @CascadingUpdateShadowVariable(targetMethodName = "updateEnd")
        public UncertainDateTime end;

        public void updateEnd() {
            if (oven == null) {
                end = null;
            } else {
                var free = previous == null ? UncertainDateTime.at(OPENS, oven.robustness) : previous.end;
                end = free.plus(time, time.multipliedBy(2), this);
            }
        }
    }

    public static class Constraints implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Batch.class)
                        .groupBy(ConstraintCollectors.max((Batch batch) -> batch.end.worst()))
                        .penalizeLong(
                                SOFT, latest -> Duration.between(OPENS, latest).toMinutes())
                        .asConstraint("Makespan")
            };
        }
    }
}
