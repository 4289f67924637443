package org.gammafold.exact.linear;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.Oracle;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.exact.maxima.Affine;
import org.gammafold.exact.maxima.Factors;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.gammafold.exact.maxima.SumOfMaxima;
import org.gammafold.ortools.OrToolsBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every exact path against brute force, on {@link AwkwardNumbers}. No status, plan or bound may be false, and few cases may stay
 * open. For a longer run, set the system properties {@code cases} and {@code firstSeed}.
 */
class AnySizeOfNumbersTest {
    private static final int CASES = Integer.getInteger("cases", 50);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 0);
    private static final ExactOptions OPTIONS = new ExactOptions("ortools", 1, 0);
    private static final LinearSolver SOLVER = LinearSolver.of(OPTIONS);

    @Test
    void formulations() {
        run("formulations", 0.02, random -> {
            var problem = TwoAgents.random(random);
            var plan = new AtomicInteger(problem.plans().findFirst().orElse(-1));
            OptionalLong cost = plan.get() < 0 || random.nextBoolean()
                    ? OptionalLong.empty()
                    : OptionalLong.of(problem.cost(plan.get()).worstCase(problem.set));
            LinearFormulation<AtomicInteger> formulation = (given, robustness, model) -> {
                ToIntFunction<Solution> reader = problem.formulate(model);
                return solution -> given.set(reader.applyAsInt(solution));
            };
            Proof proof = formulation.prover(OPTIONS).prove(plan, cost, Robustness.of(problem.set), Deadline.none());
            assertThat(proof.outcome()).as("%s: %s", problem, proof).isNotEqualTo(Outcome.UNVERIFIED);
            return check(
                    problem,
                    plan.get(),
                    proof.lowerBound(),
                    proof.outcome() == Outcome.PROVEN,
                    proof.outcome() == Outcome.INFEASIBLE);
        });
    }

    /** Cases this small are mostly settled by the tree search, which a large model is not. So here that has no first turn. */
    @Test
    void relaxations() {
        run("relaxations", 0.02, random -> {
            var problem = TwoAgents.random(random);
            var model = new LinearModel();
            ToIntFunction<Solution> reader = problem.formulate(model);
            var backend = new BackendRun(new OrToolsBackend(), OPTIONS, Deadline.none());
            Solution solution = new IntegerSolve(model, backend, true).solve(0);
            return check(
                    problem,
                    solution.hasValues() ? reader.applyAsInt(solution) : -1,
                    solution.wholeBound(),
                    solution.status() == Status.OPTIMAL,
                    solution.status() == Status.INFEASIBLE);
        });
    }

    @Test
    void thresholdSearches() {
        run("threshold searches", 0.4, random -> {
            var problem = TwoAgents.random(random);
            Oracle<Integer> oracle = subproblem -> problem.plans()
                    .boxed()
                    .min(Comparator.comparing(plan -> problem.items(plan)
                            .mapToObj(item -> BigDecimal.valueOf(problem.costs[item])
                                    .add(new BigDecimal(
                                            subproblem.surcharge(problem.deviations[item], TwoAgents.category(item)))))
                            .reduce(ZERO, BigDecimal::add)))
                    .map(plan -> Answer.optimal(plan, problem.cost(plan)))
                    .orElseGet(Answer::infeasible);
            var search = ThresholdSearch.of(oracle, Thresholds.among(problem.deviations));
            if (search.obstacle(problem.set).isPresent()) {
                return false;
            }
            SearchResult<Integer> result = search.solve(problem.set, Deadline.none());
            return check(
                    problem, result.plan().orElse(-1), result.lowerBound(), result.isOptimal(), result.infeasible());
        });
    }

    /** Three jobs on one machine, in the best order. */
    @Test
    void dueTimes() {
        run("due times", 0.02, random -> {
            var numbers = new AwkwardNumbers(random);
            long[] lengths = numbers.next(3);
            long[] due = numbers.next(3);
            long[] earlier = numbers.next(3);
            var budget = new Budget(numbers.gamma());
            var model = new LinearModel();
            List<Expression> ends = Stream.generate(Expression::new).limit(3).toList();
            var chosen = new Expression();
            long optimum = Long.MAX_VALUE;
            for (String order : List.of("012", "021", "102", "120", "201", "210")) {
                Variable taken = model.binary(order);
                chosen.add(taken);
                long time = 0;
                long late = 0;
                var deviations = new long[3];
                for (int job : order.chars().map(Character::getNumericValue).toArray()) {
                    time += lengths[job];
                    ends.get(job).add((double) time, taken);
                    late += Math.max(0, time - due[job]);
                    deviations[job] = Math.max(0, time - due[job] + earlier[job]) - Math.max(0, time - due[job]);
                }
                optimum = Math.min(
                        optimum,
                        late + budget.worstCase(Deviations.of(deviations)).extra());
            }
            model.equal(chosen, 1);
            List<DueTime> jobs = IntStream.range(0, 3)
                    .mapToObj(job -> new DueTime(ends.get(job), (double) due[job], (double) earlier[job]))
                    .toList();
            Solution solution = new DueTimeEnumeration(model, jobs, SOLVER).solve(budget, Deadline.none());
            assertThat(solution.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
            assertThat(solution.wholeBound().orElse(0)).isLessThanOrEqualTo(optimum);
            if (solution.status() == Status.OPTIMAL) {
                assertThat(Decimals.ceil(solution.exactObjective()).longValue()).isEqualTo(optimum);
            }
            return solution.status() == Status.OPTIMAL;
        });
    }

    /** A need is met from four sources, the cheapest first. Some must be opened at a fixed cost. */
    @Test
    void continuousAndMixedModels() {
        run("continuous and mixed models", 0.15, random -> {
            long[] prices = random.longs(4, 1, 100).toArray();
            var numbers = new AwkwardNumbers(random);
            long[] stocks = numbers.next(4);
            long need = numbers.next();
            long[] fixed = random.nextBoolean() ? new AwkwardNumbers(random).next(4) : new long[4];
            var model = new LinearModel();
            var bought = new Expression();
            var cost = new Expression();
            for (int source = 0; source < 4; source++) {
                Variable amount = model.continuous("amount", 0, (double) stocks[source]);
                bought.add(amount);
                cost.add((double) prices[source], amount);
                if (fixed[source] > 0) {
                    Variable open = model.binary("open");
                    model.atMost(Expression.of(amount).add((double) -stocks[source], open), 0);
                    cost.add((double) fixed[source], open);
                }
            }
            model.atLeast(bought, (double) need);
            model.minimize(cost);
            // A row holds to a share of its numbers, so the truth lies between the exact need and a slightly smaller
            // one.
            double optimum = cheapest(prices, stocks, fixed, need);
            double lenient = cheapest(prices, stocks, fixed, need - (long) (1e-6 * (double) need));
            Solution solution = SOLVER.solve(model, Deadline.none());
            String shown = solution.status() + " " + solution.note() + "\n" + model.toLp();
            assertThat(solution.bound()).as(shown).isLessThanOrEqualTo(optimum * (1 + 1e-12));
            if (solution.hasValues()) {
                assertThat(solution.objective()).as(shown).isGreaterThanOrEqualTo(lenient * (1 - 1e-6));
            }
            if (solution.status() == Status.OPTIMAL) {
                assertThat(solution.objective()).as(shown).isLessThanOrEqualTo(optimum * (1 + 2e-6) + 1e-4);
            }
            if (solution.status() == Status.INFEASIBLE) {
                assertThat(optimum).as(shown).isInfinite();
            }
            return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
        });
    }

    /** Two maxima of two pieces, over two factors and one whole variable. */
    @Test
    void sumsOfMaxima() {
        run("sums of maxima", 0.25, AnySizeOfNumbersTest::settlesASumOfMaxima);
    }

    /** In these cases an early round of cuts costs about −10¹⁰ or less, and the optimum is near 20. */
    @ParameterizedTest
    @ValueSource(ints = {3081, 3570})
    void theToleranceOfAnEarlyRoundProvesNothing(int seed) {
        assertThatNoException()
                .isThrownBy(() -> settlesASumOfMaxima(new Random(new SplittableRandom(seed).nextLong())));
    }

    private static boolean settlesASumOfMaxima(Random random) {
        var numbers = new AwkwardNumbers(random);
        double gamma = Math.min(2, numbers.gamma());
        var model = new LinearModel();
        Variable x = model.integer("x", -2, 2);
        List<double[]> pieces = Stream.generate(() -> Arrays.stream(numbers.next(6))
                        .mapToDouble(number -> (double) (random.nextBoolean() ? number : -number))
                        .toArray())
                .limit(4)
                .toList();
        List<Affine> functions = pieces.stream()
                .map(piece -> Affine.of(Expression.of(piece[0]).add(piece[1], x))
                        .plusFactor(0, Expression.of(piece[2]).add(piece[3], x))
                        .plusFactor(1, Expression.of(piece[4]).add(piece[5], x)))
                .toList();
        var sum = new SumOfMaxima(Factors.budget(2, gamma))
                .add(functions.get(0), functions.get(1))
                .add(functions.get(2), functions.get(3));
        Method method = List.of(
                        Method.VERTICES,
                        Method.COMBINATIONS,
                        Method.VERTEX_CUTS,
                        Method.COMBINATION_CUTS,
                        Method.BOTH_CUTS)
                .get(random.nextInt(5));
        double optimum = IntStream.rangeClosed(-2, 2)
                .mapToDouble(value -> worst(pieces, gamma, value))
                .min()
                .orElseThrow();
        double rounding = 1e-14
                * pieces.stream().flatMapToDouble(Arrays::stream).map(Math::abs).sum();

        MaximaResult result = sum.minimize(model, method, SOLVER, Deadline.none());

        assertThat(result.solution().status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
        assertThat(result.lowerBound().orElse(optimum)).isLessThanOrEqualTo(optimum + rounding);
        result.trueValue()
                .ifPresent(value -> assertThat(value)
                        .isCloseTo(worst(pieces, gamma, result.solution().value(x)), within(rounding)));
        if (result.isOptimal()) {
            assertThat(result.trueValue().orElseThrow())
                    .isLessThanOrEqualTo(optimum + 2e-6 * Math.abs(optimum) + 2e-4 + rounding);
        }
        return result.isOptimal();
    }

    private static double worst(List<double[]> pieces, double gamma, double x) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 8; corner++) {
            double larger = Math.min(1, gamma);
            double first = (corner < 4 ? larger : gamma - larger) * (corner % 2 == 0 ? 1 : -1);
            double second = (corner < 4 ? gamma - larger : larger) * (corner % 4 < 2 ? 1 : -1);
            double[] values = pieces.stream()
                    .mapToDouble(piece -> piece[0]
                            + piece[1] * x
                            + (piece[2] + piece[3] * x) * first
                            + (piece[4] + piece[5] * x) * second)
                    .toArray();
            worst = Math.max(worst, Math.max(values[0], values[1]) + Math.max(values[2], values[3]));
        }
        return worst;
    }

    private static double cheapest(long[] prices, long[] stocks, long[] fixed, long need) {
        double least = Double.POSITIVE_INFINITY;
        List<Integer> order = Stream.of(0, 1, 2, 3)
                .sorted(Comparator.comparingLong(source -> prices[source]))
                .toList();
        for (int open = 0; open < 16; open++) {
            long left = need;
            long cost = 0;
            for (int source : order) {
                if (((open >> source) & 1) == 1) {
                    cost += fixed[source] + prices[source] * Math.min(left, stocks[source]);
                    left -= Math.min(left, stocks[source]);
                }
            }
            least = left == 0 ? Math.min(least, (double) cost) : least;
        }
        return least;
    }

    /** Returns whether the case is settled. The plan is −1 if there is none. */
    private static boolean check(TwoAgents problem, int plan, OptionalLong bound, boolean optimal, boolean infeasible) {
        OptionalLong optimum = problem.optimum();
        if (plan >= 0) {
            assertThat(problem.plans()).as("%s", problem).contains(plan);
        }
        if (infeasible) {
            assertThat(optimum).as("%s", problem).isEmpty();
        }
        if (bound.isPresent() && optimum.isPresent()) {
            assertThat(bound.getAsLong()).as("%s", problem).isLessThanOrEqualTo(optimum.getAsLong());
        }
        if (optimal) {
            assertThat(optimum)
                    .as("%s", problem)
                    .hasValue(problem.cost(plan).worstCase(problem.set))
                    .isEqualTo(bound);
        }
        return optimal || infeasible;
    }

    private static void run(String path, double mostOpen, Predicate<Random> settles) {
        var open = new ArrayList<Integer>();
        var failures = new ArrayList<String>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
            try {
                if (!settles.test(new Random(new SplittableRandom(seed).nextLong()))) {
                    open.add(seed);
                }
            } catch (AssertionError | RuntimeException e) {
                failures.add("Seed " + seed + ": " + e);
            }
        }
        System.out.printf("%s: %d cases, %d false, %d open%n", path, CASES, failures.size(), open.size());
        assertThat(failures).isEmpty();
        assertThat(open).as("the open cases").hasSizeLessThanOrEqualTo((int) (mostOpen * CASES));
    }
}
