package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Variable;
import org.gammafold.exact.maxima.Affine;
import org.gammafold.exact.maxima.Factors;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.gammafold.exact.maxima.SumOfMaxima;

class SumOfMaximaTest {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions("ortools", 1, 0));
    private static final Offset<Double> CLOSE = within(1e-4);
    private static final List<Method> EXACT = List.of(
            Method.VERTICES, Method.COMBINATIONS, Method.VERTEX_CUTS, Method.COMBINATION_CUTS, Method.BOTH_CUTS);

    @Example
    void toy1() {
        var model = new LinearModel();
        Affine x = Affine.of(model.continuous("x", 0, Double.POSITIVE_INFINITY));
        var sum = new SumOfMaxima(Factors.box(1)).add(x, x.plusFactor(0, 1)).add(x, x.plusFactor(0, -1));
        assertValues(sum, model, 1, 2, 1);
    }

    @Example
    void toy2() {
        var model = new LinearModel();
        SumOfMaxima sum = toy2(Affine.of(model.continuous("x", 0, Double.POSITIVE_INFINITY)));
        assertValues(sum, model, 2, 8, 4);
        assertThat(solve(sum, model, Method.groups(2)).ownValue().orElseThrow()).isCloseTo(4, CLOSE);
        assertThat(solve(sum, model, Method.groups(4)).ownValue().orElseThrow()).isCloseTo(2, CLOSE);
    }

    @Example
    void aSumCanBeALimit() {
        var model = new LinearModel();
        Variable x = model.continuous("x", 0, 100);
        model.atMost(toy2(Affine.of(x)).worstCase(model, Method.COMBINATIONS), 10);
        model.minimize(Expression.of(-1, x));
        assertThat(SOLVER.solve(model, Deadline.none()).value(x)).isCloseTo(2, CLOSE);
    }

    @Property(seed = "1", tries = 24)
    void exactMethodsMatchBruteForceAndTheOthersLieAbove(@ForAll long seed, @ForAll boolean bothWays) {
        var random = new Random(seed);
        var problem = new RandomSum(random, new Factors(3, random.nextInt(7) / 2.0, bothWays), 3);
        double optimum = IntStream.rangeClosed(-3, 3)
                .mapToDouble(x -> x / 2.0 + problem.worst(x))
                .min()
                .orElseThrow();
        for (Method method : EXACT) {
            MaximaResult result = solve(problem.sum, problem.model, method);
            assertThat(result.isOptimal()).as("%s", method).isTrue();
            assertThat(result.trueValue().orElseThrow()).as("%s", method).isCloseTo(optimum, CLOSE);
        }
        var own = new ArrayList<Double>();
        for (Method method : List.of(Method.affineGroups(2), Method.AFFINE, Method.SEPARATE)) {
            MaximaResult result = solve(problem.sum, problem.model, method);
            double x = result.solution().value(problem.x);
            assertThat(result.trueValue().orElseThrow())
                    .isCloseTo(x / 2 + problem.worst(x), CLOSE)
                    .isLessThan(result.ownValue().orElseThrow() + 1e-4);
            assertThat(result.lowerBound()).isEmpty();
            own.add(Math.rint(result.ownValue().orElseThrow() * 1e4));
        }
        assertThat(own).isSorted();
    }

    /** Factors that no piece uses multiply the vertices and change nothing else. */
    @Property(seed = "1", tries = 15)
    void theSolverFindsTheTrueValueWhereVerticesAreTooMany(@ForAll long seed, @ForAll boolean bothWays) {
        var random = new Random(seed);
        var problem = new RandomSum(random, new Factors(250, 2 + random.nextInt(3) / 2.0, bothWays), 3);
        var scenario =
                problem.sum.trueValue(variable -> 2, SOLVER, Deadline.none()).orElseThrow();
        assertThat(scenario.value()).isCloseTo(problem.worst(2), CLOSE);
    }

    @Example
    void aMethodThatWouldExplodeNamesOneThatWorks() {
        var model = new LinearModel();
        var sum = new SumOfMaxima(Factors.box(20));
        IntStream.range(0, 20)
                .forEach(factor -> sum.add(Affine.of(0), Affine.of(0).plusFactor(factor, 1)));
        assertThatThrownBy(() -> solve(sum, model, Method.VERTICES))
                .hasMessageContainingAll("1048576 vertices", "BOTH_CUTS");
        assertThatThrownBy(() -> solve(sum, model, Method.COMBINATIONS)).hasMessageContaining("1048576 combinations");
        assertThatThrownBy(() -> sum.worstCase(model.copy(), Method.BOTH_CUTS)).hasMessageContaining("only minimize");
        assertThatThrownBy(() -> sum.add(Affine.of(0).plusFactor(20, 1)))
                .hasMessageContaining("factor (20) does not exist");
        assertThat(solve(sum, model, Method.BOTH_CUTS).trueValue().orElseThrow())
                .isCloseTo(20, CLOSE);
    }

    @Example
    void noTimeOrNoSolutionClaimsNothing() {
        var model = new LinearModel();
        Variable x = model.continuous("x", 0, 1);
        SumOfMaxima sum = toy2(Affine.of(x));
        var stopped = Deadline.none();
        stopped.stop();
        MaximaResult late = sum.minimize(model, Method.BOTH_CUTS, SOLVER, stopped);
        assertThat(late.trueValue()).isEmpty();
        assertThat(late.isOptimal()).isFalse();
        sum.requireAtMost(model, Affine.of(x).plusFactor(0, 2), 1);
        assertThat(solve(sum, model, Method.VERTEX_CUTS).solution().status()).isEqualTo(Solution.Status.INFEASIBLE);
    }

    @Example
    void theTrueValueOfManyFactorsNeedsLittleMemory() {
        var sum = new SumOfMaxima(Factors.budget(10_000, 1))
                .add(Affine.of(0), Affine.of(1).plusFactor(3, 2));
        assertThat(sum.trueValue(variable -> 0, SOLVER, Deadline.none())
                        .orElseThrow()
                        .value())
                .isEqualTo(3);
    }

    @Example
    void writingOutTheVerticesEndsAtTheDeadline() {
        var sum = new SumOfMaxima(Factors.budget(10_000, 1));
        IntStream.range(0, 10_000)
                .forEach(factor -> sum.add(Affine.of(0), Affine.of(1).plusFactor(factor, 2)));
        MaximaResult late =
                sum.minimize(new LinearModel(), Method.VERTICES, SOLVER, Deadline.after(Duration.ofMillis(100)));
        assertThat(late.lowerBound()).isEmpty();
        assertThat(late.solution().note()).contains("not solved in time");
    }

    @Example
    void aWorstCaseCannotBeLimitedFromBelow() {
        var model = new LinearModel();
        Expression worst = toy2(Affine.of(0)).worstCase(model, Method.AFFINE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.atLeast(worst, 5))
                .withMessageContaining("limited from above");
    }

    private static SumOfMaxima toy2(Affine x) {
        return toy2(new SumOfMaxima(Factors.box(2)), x);
    }

    static SumOfMaxima toy2(SumOfMaxima sum, Affine x) {
        for (int first : new int[] {1, -1}) {
            sum.add(x, x.plusFactor(0, first).plusFactor(1, 1))
                    .add(x, x.plusFactor(0, first).plusFactor(1, -1));
        }
        return sum;
    }

    private static void assertValues(SumOfMaxima sum, LinearModel model, double exact, double separate, double affine) {
        for (Method method : EXACT) {
            MaximaResult result = solve(sum, model, method);
            assertThat(result.ownValue().orElseThrow()).as("%s", method).isCloseTo(exact, CLOSE);
            assertThat(result.isOptimal()).isTrue();
        }
        assertThat(solve(sum, model, Method.SEPARATE).ownValue().orElseThrow()).isCloseTo(separate, CLOSE);
        assertThat(solve(sum, model, Method.SEPARATE).trueValue().orElseThrow()).isCloseTo(exact, CLOSE);
        assertThat(solve(sum, model, Method.AFFINE).ownValue().orElseThrow()).isCloseTo(affine, CLOSE);
    }

    private static MaximaResult solve(SumOfMaxima sum, LinearModel model, Method method) {
        return sum.minimize(model, method, SOLVER, Deadline.none());
    }

    /** A plain cost and three maxima, over one whole variable and the first few factors. */
    private static final class RandomSum {
        final LinearModel model = new LinearModel();
        final Variable x = model.integer("x", -3, 3);
        final SumOfMaxima sum;
        private final Factors factors;
        private final int used;
        /** For each piece: its constant and its multiple of x, as planned and then for each factor. */
        private final List<List<double[]>> maxima = new ArrayList<>();

        RandomSum(Random random, Factors factors, int used) {
            this.factors = factors;
            this.used = used;
            model.minimize(Expression.of(0.5, x));
            sum = new SumOfMaxima(factors);
            for (int pieces : new int[] {1, 2, 3, 2}) {
                maxima.add(IntStream.range(0, pieces)
                        .mapToObj(piece -> random.ints(2 * used + 2, -4, 5)
                                .asDoubleStream()
                                .toArray())
                        .toList());
                sum.add(maxima.get(maxima.size() - 1).stream().map(this::affine).toArray(Affine[]::new));
            }
        }

        private Affine affine(double[] piece) {
            Affine affine = Affine.of(Expression.of(piece[0]).add(piece[1], x));
            for (int factor = 0; factor < used; factor++) {
                affine = affine.plusFactor(
                        factor, Expression.of(piece[2 * factor + 2]).add(piece[2 * factor + 3], x));
            }
            return affine;
        }

        /** Over every scenario in halves, which include the vertices. */
        double worst(double value) {
            return IntStream.range(0, (int) Math.pow(5, used))
                    .mapToObj(code -> IntStream.iterate(code, rest -> rest / 5)
                            .limit(used)
                            .mapToDouble(rest -> (rest % 5 - 2) / 2.0)
                            .toArray())
                    .filter(scenario -> Arrays.stream(scenario).map(Math::abs).sum() <= factors.gamma())
                    .filter(scenario ->
                            factors.bothWays() || Arrays.stream(scenario).allMatch(factor -> factor >= 0))
                    .mapToDouble(scenario -> maxima.stream()
                            .mapToDouble(pieces -> pieces.stream()
                                    .mapToDouble(piece -> at(piece, value, scenario))
                                    .max()
                                    .orElseThrow())
                            .sum())
                    .max()
                    .orElseThrow();
        }

        private double at(double[] piece, double value, double[] scenario) {
            return IntStream.rangeClosed(0, used)
                    .mapToDouble(k -> (piece[2 * k] + piece[2 * k + 1] * value) * (k == 0 ? 1 : scenario[k - 1]))
                    .sum();
        }
    }
}
