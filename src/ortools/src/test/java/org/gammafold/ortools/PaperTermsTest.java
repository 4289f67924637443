package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.Oracle;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.ConvexCost;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Separate terms under the papers' further sets. The values were computed with a conic solver, or by listing every plan. */
class PaperTermsTest {
    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions("ortools", 1, 0));
    private static final Offset<Double> CLOSE = within(0.0005);
    private static final Items ITEMS = new Items(new long[] {10, 12, 14, 15, 17, 20}, new long[] {20, 15, 12, 6, 4, 1});
    private final LinearModel model = new LinearModel();

    @Test
    void twoScenariosAsSharesOfTheDeviations() {
        var items = new Items(new long[] {10, 12, 14, 15, 17, 20}, new long[] {20, 18, 12, 6, 4, 1});
        var set = new Scenarios(1, Map.of("first", byItem(0, 1, 0, 1, 0, 1), "second", byItem(1, 0, 1, 0, 1, 0)));
        assertThat(chooseThree(items::terms, set)).isEqualTo(59);
        assertThat(threes().mapToLong(taken -> items.cost(taken).worstCase(set)).min())
                .hasValue(59);
    }

    @Test
    void twoScenariosAsCategories() {
        Map<String, List<Integer>> costs =
                Map.of("dry", List.of(10, 30, 14, 21, 17, 21), "wet", List.of(30, 12, 26, 15, 21, 20));
        assertThat(chooseThree(
                        taken -> {
                            var terms = new UncertainTerms();
                            costs.forEach((day, cost) -> IntStream.range(0, 6)
                                    .forEach(item -> terms.add(taken.get(item), 0, cost.get(item), day)));
                            return terms;
                        },
                        new Scenarios()))
                .isEqualTo(59);
    }

    @Test
    void capacitiesThatDependOnThePlan() {
        var knapsacks = new Knapsacks(
                0.5, Map.of(), Map.of(), Map.of("second", new Knapsacks.Knapsack(0.5, byItem(2, 1, 0, 0, 1, 3))));
        var set = new GrowingKnapsacks(
                knapsacks, byItem(0.6, 0.1, 0.1, 0.5, 0.2, 0), Map.of("second", byItem(0, 0.5, 0.5, 0, 0, 1)));
        assertThat(chooseThree(ITEMS::terms, set)).isCloseTo(53, CLOSE);
        assertThat(enumerate(set)).hasValue(53);
    }

    @Test
    void anEllipsoidWithACapForEachTerm() {
        var set = new BoundedEllipsoid(1.2, byItem(0.3, 0.5, 1, 1, 0.8, 1));
        assertThat(chooseThree(ITEMS::terms, set)).isCloseTo(55.7, within(0.005));
        assertThat(enumerate(set)).hasValue(56);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 7.05543", "2, 10.452", "4, 16"})
    void squaresAroundTargetsThatMayRise(double gamma, double optimum) {
        double[] targets = {1, 2, 4, 7};
        double[] rises = {3, 1, 2, 4};
        var terms = new UncertainTerms();
        var total = new Expression();
        for (int i = 0; i < targets.length; i++) {
            Variable x = model.continuous("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            terms.add(model.convex(square(x, targets[i])), model.convex(square(x, targets[i] + rises[i])));
            total.add(x);
        }
        model.equal(total, 16);
        model.minimize(model.worstCase(terms, new Budget(gamma)));
        assertThat(optimum()).isCloseTo(optimum, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"0, 4.27667", "1, 4.76066", "2, 5.10310", "4, 5.54754"})
    void logarithmsOfInputsWithinBalls(double gamma, double optimum) {
        double[][] centres = {{2, 6, 3}, {5, 2, 4}, {3, 3, 2.5}, {4, 2, 3}};
        double[] radii = {1.5, 1.5, 2, 1};
        List<Variable> parts =
                Stream.generate(() -> model.continuous("part", 0, 1)).limit(3).toList();
        model.equal(Expression.sum(parts), 1);
        var terms = new UncertainTerms();
        for (int i = 0; i < radii.length; i++) {
            double[] centre = centres[i];
            double radius = radii[i];
            terms.add(
                    logarithms(parts, centre),
                    model.convex(values -> logarithms(
                            parts,
                            worstInputs(parts.stream().mapToDouble(values).toArray(), centre, radius))));
        }
        model.minimize(model.worstCase(terms, new Budget(gamma)));
        assertThat(optimum()).isCloseTo(optimum, CLOSE);
    }

    @Test
    void aConvexCostOfAnIntegerAndItsMisuse() {
        Variable x = model.integer("x", -50, 50);
        Expression cost = model.convex(square(x, 7.4));
        model.minimize(cost);
        assertThat(optimum()).isCloseTo(0.16, CLOSE);
        assertThatIllegalArgumentException().isThrownBy(() -> model.atLeast(cost, 1));
        assertThatThrownBy(() -> model.worstCase(new UncertainTerms().add(cost, Expression.of(9)), new Ellipsoid(2)))
                .hasMessageContaining("Use a budget");
        assertThatThrownBy(model::toLp).hasMessageContaining("convex cost");
    }

    /** The tangent of (x − target)². */
    private static ConvexCost square(Variable x, double target) {
        return values -> {
            double at = values.applyAsDouble(x);
            return Expression.of(2 * (at - target), x).add(target * target - at * at);
        };
    }

    private static Expression logarithms(List<Variable> parts, double[] inputs) {
        var cost = new Expression();
        IntStream.range(0, inputs.length).forEach(j -> cost.add(Math.log(inputs[j]), parts.get(j)));
        return cost;
    }

    /** The worst inputs lie from the centre in the direction of the cost's gradient there. */
    private static double[] worstInputs(double[] parts, double[] centre, double radius) {
        double[] inputs = centre.clone();
        for (int step = 0; step < 100; step++) {
            double[] gradient =
                    IntStream.range(0, 3).mapToDouble(j -> parts[j] / inputs[j]).toArray();
            double length = Math.sqrt(
                    Arrays.stream(gradient).map(slope -> slope * slope).sum());
            Arrays.setAll(inputs, j -> centre[j] + radius * gradient[j] / length);
        }
        return inputs;
    }

    private double chooseThree(Function<List<Variable>, UncertainTerms> terms, UncertaintySet set) {
        List<Variable> taken = ITEMS.variables(model);
        model.equal(Expression.sum(taken), 3);
        model.minimize(model.worstCase(terms.apply(taken), set));
        return optimum();
    }

    private double optimum() {
        Solution solution = SOLVER.solve(model, Deadline.none());
        assertThat(solution.status()).as(solution.note()).isEqualTo(Status.OPTIMAL);
        return solution.objective();
    }

    private static OptionalLong enumerate(UncertaintySet set) {
        Oracle<BitSet> oracle = subproblem -> {
            BitSet best = threes().min(Comparator.comparingDouble(
                            taken -> ITEMS.cost(taken).valueAt(set, subproblem.threshold())))
                    .orElseThrow();
            return Answer.optimal(best, ITEMS.cost(best));
        };
        SearchResult<BitSet> result =
                ThresholdSearch.of(oracle, ITEMS.thresholds()).solve(set, Deadline.none());
        assertThat(result.isOptimal()).isTrue();
        return result.worstCase();
    }

    private static Stream<BitSet> threes() {
        return LongStream.range(0, 1 << 6)
                .filter(mask -> Long.bitCount(mask) == 3)
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}));
    }

    private static Map<String, Double> byItem(double... values) {
        return IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, item -> values[item]));
    }
}
