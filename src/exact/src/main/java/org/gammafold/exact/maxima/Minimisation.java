package org.gammafold.exact.maxima;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.CuttingPlanes;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;
import org.jspecify.annotations.Nullable;

/** One minimisation of a sum of maxima, on a copy of the user's model. */
final class Minimisation {

    /** The rest of the time is kept for the solution's true value. */
    private static final double SOLVING_SHARE = 0.8;

    private final SumOfMaxima sum;
    private final LinearModel original;
    private final LinearModel model;
    private final LinearSolver solver;
    private final Deadline deadline;
    private final Expression certain;
    private final Reformulation rows;
    private OptionalDouble lowerBound = OptionalDouble.empty();
    private int rounds;

    Minimisation(SumOfMaxima sum, LinearModel original, LinearSolver solver, Deadline deadline) {
        this.sum = sum;
        this.original = original;
        this.solver = solver;
        this.deadline = deadline;
        model = original.copy();
        certain = model.objective();
        rows = new Reformulation(sum, model);
        model.minimize(rows.total().add(certain));
    }

    MaximaResult atOnce(Method method) {
        Deadline solving = deadline.share(SOLVING_SHARE);
        rows.addAll(method, solving::isOver);
        // If rows are missing, that deadline is over and nothing is solved.
        return judge(method, solver.solve(model, solving));
    }

    MaximaResult byCuts(Method method) {
        new SumOfMaxima(sum.factors())
                .trueValue(variable -> 0, solver, deadline)
                .ifPresent(any -> rows.addScenario(values(any.factors())));
        var planes = new CuttingPlanes(model, solver);
        Set<List<?>> cuts = new HashSet<>();
        MaximaResult best = null;
        MaximaResult latest;
        do {
            latest = judge(method, planes.round(deadline.share(SOLVING_SHARE)));
            if (latest.solution().status() == Status.UNBOUNDED) {
                throw new UnsupportedOperationException("Cuts start from the nominal problem, which has no least cost."
                        + " Give the variables bounds, or use VERTICES or COMBINATIONS.");
            }
            if (latest.trueValue().isPresent()
                    && planes.keeps(original)
                    && (best == null
                            || latest.isOptimal()
                            || latest.trueValue().getAsDouble()
                                    < best.trueValue().orElseThrow())) {
                best = latest;
            }
            if (best != null) {
                best = new MaximaResult(
                        best.solution(), lowerBound, best.trueValue(), best.worstFactors(), lowerBound, rounds);
            }
        } while (latest.trueValue().isPresent()
                && !isCloseEnough(method, best)
                && (cut(method, latest, cuts) || !planes.keeps(model)));
        if (best != null) {
            return best;
        }
        return planes.keeps(original) || !latest.solution().hasValues() ? latest : withoutValues();
    }

    private static boolean isCloseEnough(Method method, @Nullable MaximaResult best) {
        return best != null
                && (best.isOptimal()
                        || best.trueValue().orElseThrow() - best.lowerBound().orElse(Double.NEGATIVE_INFINITY)
                                <= method.gap());
    }

    private MaximaResult withoutValues() {
        Solution none = Solution.without(Status.UNKNOWN, lowerBound.orElse(Double.NEGATIVE_INFINITY))
                .withNote("The cuts ended before any values kept the constraints in every scenario.");
        return new MaximaResult(none, OptionalDouble.empty(), OptionalDouble.empty(), List.of(), lowerBound, rounds);
    }

    private static double[] values(List<Double> factors) {
        return factors.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** False if the model has this cut already, so that only the solver's tolerance keeps the gap open. */
    private boolean cut(Method method, MaximaResult latest, Set<List<?>> cuts) {
        double[] scenario = values(latest.worstFactors());
        List<Integer> pieces = FixedSum.of(sum, latest.solution()::value).greatestPieces(scenario);
        boolean newVertex = method.kind() != Method.Kind.COMBINATION_CUTS && cuts.add(latest.worstFactors());
        boolean newCombination = method.kind() != Method.Kind.VERTEX_CUTS && cuts.add(pieces);
        if (newVertex) {
            rows.addScenario(scenario);
        }
        if (newCombination) {
            rows.addCombination(pieces);
        }
        if (newCombination && sum.factors() instanceof Ball) { // There a combination adds no row until it is broken.
            neighbours(pieces).filter(cuts::add).forEach(rows::addCombination);
        }
        return newVertex || newCombination;
    }

    /** The combinations that differ in the piece of one maximum. */
    private Stream<List<Integer>> neighbours(List<Integer> pieces) {
        return IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(maximum -> IntStream.range(0, sum.maxima().get(maximum).size())
                        .mapToObj(piece -> {
                            List<Integer> changed = new ArrayList<>(pieces);
                            changed.set(maximum, piece);
                            return changed;
                        }));
    }

    private MaximaResult judge(Method method, Solution solution) {
        rounds++;
        if (method.isExact() && solution.bound() > lowerBound.orElse(Double.NEGATIVE_INFINITY)) {
            lowerBound = OptionalDouble.of(solution.bound());
        }
        Optional<Scenario> worst =
                solution.hasValues() ? sum.trueValue(solution::value, solver, deadline) : Optional.empty();
        return new MaximaResult(
                solution,
                solution.hasValues() ? OptionalDouble.of(solution.objective()) : OptionalDouble.empty(),
                worst.stream()
                        .mapToDouble(scenario -> scenario.value() + solution.value(certain))
                        .findAny(),
                worst.map(Scenario::factors).orElse(List.of()),
                lowerBound,
                rounds);
    }
}
