package org.gammafold.exact.maxima;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;

/** One minimisation of a sum of maxima, on a copy of the user's model. */
final class Minimisation {

    /** The rest of the time is kept for the solution's true value. */
    private static final double SOLVING_SHARE = 0.8;

    private final SumOfMaxima sum;
    private final LinearModel model;
    private final LinearSolver solver;
    private final Deadline deadline;
    private final Expression certain;
    private final Reformulation rows;
    private OptionalDouble lowerBound = OptionalDouble.empty();
    private int rounds;

    Minimisation(SumOfMaxima sum, LinearModel original, LinearSolver solver, Deadline deadline) {
        this.sum = sum;
        this.solver = solver;
        this.deadline = deadline;
        model = original.copy();
        certain = model.objective();
        rows = new Reformulation(sum, model);
        model.minimize(rows.total().add(certain));
    }

    MaximaResult atOnce(Method method) {
        rows.whole(method);
        return round(method);
    }

    MaximaResult byCuts(Method method) {
        rows.addScenario(new double[sum.factors().count()]);
        MaximaResult latest = round(method);
        if (latest.solution().status() == Solution.Status.UNBOUNDED) {
            throw new UnsupportedOperationException("Cuts start from the nominal problem, which has no least cost."
                    + " Give the variables bounds, or use VERTICES or COMBINATIONS.");
        }
        MaximaResult best = latest;
        Set<List<?>> cuts = new HashSet<>();
        while (latest.trueValue().isPresent() && !best.isOptimal() && cut(method, latest, cuts)) {
            latest = round(method);
            if (latest.isOptimal()
                    || latest.trueValue().orElse(Double.POSITIVE_INFINITY)
                            < best.trueValue().orElseThrow()) {
                best = latest;
            }
            best = new MaximaResult(
                    best.solution(), lowerBound, best.trueValue(), best.worstFactors(), lowerBound, rounds);
        }
        return best;
    }

    /** False if the model has this cut already, so that only the solver's tolerance keeps the gap open. */
    private boolean cut(Method method, MaximaResult latest, Set<List<?>> cuts) {
        double[] scenario =
                latest.worstFactors().stream().mapToDouble(Double::doubleValue).toArray();
        List<Integer> pieces = new FixedSum(sum, latest.solution()::value).greatestPieces(scenario);
        boolean newVertex = method.kind() != Method.Kind.COMBINATION_CUTS && cuts.add(latest.worstFactors());
        boolean newCombination = method.kind() != Method.Kind.VERTEX_CUTS && cuts.add(pieces);
        if (newVertex) {
            rows.addScenario(scenario);
        }
        if (newCombination) {
            rows.addCombination(pieces);
        }
        return newVertex || newCombination;
    }

    private MaximaResult round(Method method) {
        Solution solution = solver.solve(model, deadline.share(SOLVING_SHARE));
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
