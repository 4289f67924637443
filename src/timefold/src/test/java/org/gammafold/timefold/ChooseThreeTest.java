package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gammafold.core.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three of six items are chosen, under the sets of Poss and under a list of scenarios. The optima come from listing every plan. */
class ChooseThreeTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        53 | set=knapsack gamma=0.5 growth.0=0.6 growth.1=0.1 growth.2=0.1 growth.3=0.5 growth.4=0.2 \
             knapsacks.b.capacity=0.5 knapsacks.b.weights.0=2 knapsacks.b.weights.1=1 knapsacks.b.weights.4=1 \
             knapsacks.b.weights.5=3 knapsacks.b.growth.1=0.5 knapsacks.b.growth.2=0.5 knapsacks.b.growth.5=1
        56 | set=capped-ellipsoid gamma=1.2 bounds.0=0.3 bounds.1=0.5 bounds.4=0.8
        """)
    void eachItemIsACategory(long optimum, String properties) {
        assertThat(solve(ByItem.class, properties)).isEqualTo(optimum);
    }

    @Test
    void eachDayIsAScenario() {
        assertThat(solve(ByDay.class, "set=scenarios")).isEqualTo(59);
    }

    private static long solve(Class<? extends ConstraintProvider> constraints, String properties) {
        var choice = new Choice();
        choice.robustness = Robustness.fromSettings(nested(properties));
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Choice.class)
                .withEntityClasses(Item.class)
                .withConstraintProviderClass(constraints)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(500L));
        return RobustSolver.<Choice>create(config).solve(choice).report().worstCost();
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> nested(String properties) {
        var root = new TreeMap<String, Object>();
        for (String property : properties.split(" +", -1)) {
            String[] keyAndValue = property.split("=", -1);
            String[] names = keyAndValue[0].split("\\.", -1);
            Map<String, Object> group = root;
            for (int depth = 0; depth < names.length - 1; depth++) {
                group = (Map<String, Object>) group.computeIfAbsent(names[depth], name -> new TreeMap<>());
            }
            group.put(names[names.length - 1], keyAndValue[1]);
        }
        return root;
    }

    private static Constraint atMostThreeLeft(ConstraintFactory factory) {
        return Robust.terms(factory.forEach(Item.class).filter(item -> !item.taken), item -> 1, item -> 1)
                .atMost(3)
                .penalize(LongScored.HARD)
                .asConstraint("Three");
    }

    public record Day(String name, List<Integer> costs) {
        long cost(Item item) {
            return costs.get(item.id);
        }
    }

    @PlanningEntity
    public static class Item {
        public int id;

        @PlanningVariable
        public Boolean taken;
    }

    @PlanningSolution
    public static class Choice extends LongScored {
        @PlanningEntityCollectionProperty
        public List<Item> items = new ArrayList<>();

        @ValueRangeProvider
        public List<Boolean> options = List.of(true, false);

        @ProblemFactCollectionProperty
        public List<Day> days = List.of(
                new Day("dry", List.of(10, 30, 14, 21, 17, 21)), new Day("wet", List.of(30, 12, 26, 15, 21, 20)));

        @ProblemFactProperty
        public Robustness robustness;

        public Choice() {
            for (int id = 0; id < 6; id++) {
                items.add(new Item());
                items.get(id).id = id;
            }
        }
    }

    public static class ByItem implements ConstraintProvider {
        private static final long[] COSTS = {10, 12, 14, 15, 17, 20};
        private static final long[] WORST = {30, 27, 26, 21, 21, 21};

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                atMostThreeLeft(factory),
                Robust.terms(
                                factory.forEach(Item.class).filter(item -> item.taken),
                                item -> COSTS[item.id],
                                item -> WORST[item.id])
                        .category(item -> String.valueOf(item.id))
                        .penalize(LongScored.SOFT)
                        .asConstraint("Cost")
            };
        }
    }

    public static class ByDay implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var itemsOnDays =
                    factory.forEach(Item.class).filter(item -> item.taken).join(Day.class);
            return new Constraint[] {
                atMostThreeLeft(factory),
                Robust.terms(itemsOnDays, (item, day) -> 0, (item, day) -> day.cost(item))
                        .category((item, day) -> day.name())
                        .penalize(LongScored.SOFT)
                        .asConstraint("Cost")
            };
        }
    }
}
