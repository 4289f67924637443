package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.exact.linear.Variable;
import org.gammafold.exact.maxima.Affine;
import org.gammafold.exact.maxima.FactorSet;
import org.gammafold.exact.maxima.Factors;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.gammafold.exact.maxima.Polytope;
import org.gammafold.exact.maxima.SumOfMaxima;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of maxima over ellipsoids, polytopes and lists. The values were computed with a conic solver, or by listing every scenario. */
class PaperMaximaTest {
    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions("ortools", 1, 0));
    private static final Offset<Double> CLOSE = within(0.005);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private final LinearModel model = new LinearModel();

    @Test
    void aBudgetForEachRunOfWeeks() {
        double[] lower = {-1, -1, -1, -1, -1, -1, -1, -1};
        double[] upper = {1, 1, 1, 1, 1, 1, 1, 1};
        Polytope factors = FactorSet.polytope(lower, upper)
                .withBudget(1, 0, 1, 2)
                .withBudget(2, 0, 1, 2, 3, 4, 5)
                .withBudget(3, 0, 1, 2, 3, 4, 5, 6, 7);

        SumOfMaxima cost = inventory(factors, 1);
        assertExact(cost, 2230, Method.BOTH_CUTS, Method.COMBINATION_CUTS, Method.VERTEX_CUTS);
        assertThat(solve(cost, Method.AFFINE).ownValue().orElseThrow()).isGreaterThan(2229.995);
        assertThatThrownBy(() -> solve(cost, Method.VERTICES)).hasMessageContaining("Use VERTEX_CUTS");
        assertThatThrownBy(() -> solve(cost, Method.QUADRATIC)).hasMessageContaining("Use AFFINE");
        assertExact(
                inventory(
                        FactorSet.polytope(lower, upper)
                                .withBudget(3, IntStream.range(0, 8).toArray()),
                        1),
                2392,
                Method.BOTH_CUTS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e8})
    void theInventoryInAnyUnit(double unit) {
        SumOfMaxima cost = inventory(new SumOfMaxima(Factors.budget(8, 2)), unit);
        for (Method method : List.of(Method.BOTH_CUTS, Method.VERTICES, Method.AFFINE)) {
            MaximaResult result = solve(cost, method);
            assertThat(result.trueValue().orElseThrow() / unit).as("%s", method).isCloseTo(2140, CLOSE);
            assertThat(result.isOptimal()).isEqualTo(method.isExact());
        }
    }

    @Test
    void brachytherapyWithThreePositionsForEachCatheter() {
        var cost = new SumOfMaxima(FactorSet.independentScenarios(List.of(
                List.of(new double[] {9, 5, 2, 1, 4}, new double[] {6, 7, 3, 2, 2}, new double[] {7, 3, 1, 1, 6}),
                List.of(new double[] {1, 4, 8, 3, 2}, new double[] {2, 6, 6, 1, 3}, new double[] {1, 2, 9, 5, 1}),
                List.of(new double[] {3, 3, 3, 1, 1}, new double[] {2, 5, 2, 2, 1}, new double[] {4, 2, 5, 1, 3}))));
        List<Variable> times = Stream.generate(() -> model.continuous("dwell time", 0, ENDLESS))
                .limit(3)
                .toList();
        for (int point = 0; point < 5; point++) {
            Affine dose = Affine.of(0);
            for (int catheter = 0; catheter < 3; catheter++) {
                dose = dose.plusFactor(5 * catheter + point, Expression.of(times.get(catheter)));
            }
            if (point < 3) {
                cost.add(Affine.of(0), Affine.of(30).minus(dose).times(2), dose.minus(Affine.of(45)));
            } else {
                cost.add(
                        Affine.of(0),
                        dose.minus(Affine.of(point == 3 ? 12 : 15)).times(3));
            }
        }
        assertExact(
                cost,
                53.80435,
                Method.VERTICES,
                Method.COMBINATIONS,
                Method.VERTEX_CUTS,
                Method.COMBINATION_CUTS,
                Method.BOTH_CUTS);
        assertConservative(cost, Method.AFFINE, 53.80435, 60);
        assertConservative(cost, Method.SEPARATE, 53.80435, 116);
    }

    @Test
    void regressionWithErrorsInTheVariables() {
        double[] x = {51.2, 95.0, 14.4, 94.9, 31.2, 42.3, 82.8, 40.9, 55.0, 2.8, 75.4, 53.8, 33.0, 78.8, 30.3};
        double[] y = {
            258.5, 477.1, 75.9, 472.8, 158.1, 213.2, 412.9, 209.7, 280.0, 14.1, 370.1, 270.5, 165.1, 397.1, 154.1
        };
        Variable intercept = model.continuous("intercept", -ENDLESS, ENDLESS);
        Variable slope = model.continuous("slope", -ENDLESS, ENDLESS);
        var cost = new SumOfMaxima(FactorSet.ellipsoid(x.length, 0.05));
        for (int i = 0; i < x.length; i++) {
            Affine error = Affine.of(Expression.of(y[i]).add(-1, intercept).add(-x[i], slope))
                    .plusFactor(i, Expression.of(-x[i], slope));
            cost.add(error, error.times(-1));
        }
        assertExact(cost, 86.7141, Method.VERTEX_CUTS, Method.COMBINATION_CUTS);
        assertConservative(cost, Method.SEPARATE, 86.7141, 223.6253);

        MaximaResult early = solve(cost, Method.VERTEX_CUTS.withGap(100));
        assertThat(early.rounds()).isEqualTo(1);
        assertThat(early.isOptimal()).isFalse();
        assertThat(86.7141)
                .isBetween(early.lowerBound().orElseThrow(), early.trueValue().orElseThrow());
    }

    @Test
    void quadraticBoundsAreExactWhereAffineOnesAreNot() {
        Affine x = Affine.of(model.continuous("x", 0, ENDLESS));
        SumOfMaxima overDisc = SumOfMaximaTest.toy2(new SumOfMaxima(FactorSet.ellipsoid(2, 1)), x);
        assertExact(overDisc, 2, Method.COMBINATIONS, Method.BOTH_CUTS);
        assertConservative(overDisc, Method.QUADRATIC, 2, 2);
        assertConservative(overDisc, Method.AFFINE, 2, 2.82843);
        assertConservative(overDisc, Method.SEPARATE, 2, 5.65685);
        assertConservative(SumOfMaximaTest.toy2(new SumOfMaxima(Factors.box(2)), x), Method.QUADRATIC, 2, 2);
    }

    /** A polygon is given once by its sides and once by its corners. It need not hold 0. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aPolytopeAgreesWithTheListOfItsVertices(int seed) {
        var random = new Random(seed);
        double left = random.nextInt(7) - 4;
        double low = random.nextInt(7) - 4;
        var bySides = new SumOfMaxima(FactorSet.polytope(new double[] {left, low}, new double[] {left + 2, low + 2})
                .withLimit(new double[] {1, 1}, left + low + 3));
        var byCorners = new SumOfMaxima(FactorSet.scenarios(Stream.of("00", "20", "21", "12", "02")
                .map(at -> new double[] {left + at.charAt(0) - '0', low + at.charAt(1) - '0'})
                .toList()));
        Variable x = seed % 2 == 0 ? model.integer("x", -3, 3) : model.continuous("x", -3, 3);
        Supplier<Expression> any = () -> Expression.of(random.nextInt(9) - 4).add(random.nextInt(9) - 4, x);
        for (int maximum = 0; maximum < 3; maximum++) {
            Affine[] pieces = Stream.generate(
                            () -> Affine.of(any.get()).plusFactor(0, any.get()).plusFactor(1, any.get()))
                    .limit(2)
                    .toArray(Affine[]::new);
            bySides.add(pieces);
            byCorners.add(pieces);
        }
        double exact = solve(byCorners, Method.VERTICES).trueValue().orElseThrow();
        assertExact(bySides, exact, Method.COMBINATIONS, Method.BOTH_CUTS);
        double affine = solve(byCorners, Method.AFFINE).ownValue().orElseThrow();
        assertConservative(bySides, Method.AFFINE, exact, affine);
        assertThat(solve(byCorners, Method.QUADRATIC).ownValue().orElseThrow())
                .isBetween(exact - 0.005, affine + 0.005);
    }

    @Test
    void aSetThatMakesNoSenseIsRefused() {
        double[] zero = {0};
        double[] one = {1};
        assertThatThrownBy(() -> FactorSet.ellipsoid(2, one, one)).hasMessageContaining("must allow 0");
        assertThatThrownBy(() -> FactorSet.polytope(one, zero)).hasMessageContaining("no value from 1.0 to 0.0");
        assertThatThrownBy(() -> FactorSet.scenarios(List.of(one, new double[2])))
                .hasMessageContaining("must have 1 finite");
        assertThatThrownBy(() ->
                        solve(new SumOfMaxima(FactorSet.polytope(zero, one).withLimit(one, -1)), Method.BOTH_CUTS))
                .hasMessageContaining("No scenario keeps");
    }

    private SumOfMaxima inventory(FactorSet factors, double unit) {
        return inventory(new SumOfMaxima(factors), unit);
    }

    private SumOfMaxima inventory(SumOfMaxima cost, double unit) {
        double[] forecast = {40, 60, 80, 120, 140, 100, 60, 40};
        Affine stock = Affine.of(0);
        for (int week = 0; week < forecast.length; week++) {
            Affine order = Affine.of(model.continuous("order", 0, 100 * unit));
            stock = stock.plus(order).minus(Affine.of(1).plusFactor(week, 0.3).times(forecast[week] * unit));
            cost.add(order.times(2)).add(stock, stock.times(-4));
        }
        return cost;
    }

    private void assertExact(SumOfMaxima cost, double optimum, Method... methods) {
        for (Method method : methods) {
            MaximaResult result = solve(cost, method);
            assertThat(result.isOptimal())
                    .as("%s: %s %s", method, result, result.solution().note())
                    .isTrue();
            assertThat(result.trueValue().orElseThrow()).as("%s", method).isCloseTo(optimum, CLOSE);
        }
    }

    private void assertConservative(SumOfMaxima cost, Method method, double optimum, double own) {
        MaximaResult result = solve(cost, method);
        assertThat(result.solution().status())
                .as("%s: %s", method, result.solution().note())
                .isEqualTo(Status.OPTIMAL);
        assertThat(result.ownValue().orElseThrow()).as("%s", method).isCloseTo(own, CLOSE);
        assertThat(result.trueValue().orElseThrow()).as("%s", method).isBetween(optimum - 0.005, own + 0.005);
    }

    private MaximaResult solve(SumOfMaxima cost, Method method) {
        return cost.minimize(model, method, SOLVER, Deadline.none());
    }
}
