package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.Solution.Status;

/**
 * Solves a model with integer variables so that no tolerance decides the answer. The back end only ever sees a {@link
 * Relaxation}. Its values are judged on the original numbers, and its bound is a bound on the original. While the two differ, the
 * choice of binary variables that it made is ruled out, and it is asked for the next best.
 */
final class IntegerSolve {

    private static final int MOST_ROUNDS = 24;
    /** By this round there are likely to be many near ties, which a {@link TreeSearch} passes through faster. */
    private static final int TIED_ROUND = 4;
    /** In terms of rows looked at; about a twentieth of a second. */
    private static final long QUICK_SEARCH = 500_000;

    private static final long LONG_SEARCH = 100 * QUICK_SEARCH;

    private final DecimalModel model;
    private final BackendRun backend;
    private final BestValues best;
    private final TreeSearch tree;
    private final boolean allIntegers;
    private final Domains root;
    private final List<DecimalSum> exclusions = new ArrayList<>();
    /** Holds for every solution. */
    private BigDecimal bound = Decimals.ENDLESS.negate();
    /** Holds for the solutions that the exclusions rule out, unless they are no better than the best. */
    private BigDecimal excludedBound = Decimals.ENDLESS;

    private BigDecimal objectiveScale = ZERO;
    /** Whether some choice of all integers leaves a cost that falls without end. */
    private boolean endless;

    /** @param wholeCost whether the objective counts as rounded up, as a score does */
    IntegerSolve(LinearModel source, BackendRun backend, boolean wholeCost) {
        this.backend = backend;
        model = new DecimalModel(source);
        best = new BestValues(model, wholeCost);
        tree = new TreeSearch(model, best, backend.deadline());
        allIntegers = model.decisions.stream().noneMatch(model::isContinuousDecision);
        root = new Domains(model);
    }

    Solution solve() {
        return solve(QUICK_SEARCH);
    }

    /** @param firstSearch the work that a tree search may do before the back end is given numbers that had to be rounded */
    Solution solve(long firstSearch) {
        if (!root.propagate(List.of())) {
            return exhausted();
        }
        tryHints();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!root.propagate(best.cutoff(false))) {
                return exhausted();
            }
            raiseBound(root.least(model.objective));
            if (backend.isOver()) {
                return result(BackendRun.OUT_OF_TIME);
            }
            Relaxation relaxation = relax();
            if ((round == 0 && !relaxation.isFaithful() && search(firstSearch))
                    || (round == TIED_ROUND && search(LONG_SEARCH / 10))) {
                return exhausted();
            }
            Solution answer = backend.solveAndCheck(relaxation.model);
            boolean noOptimum = answer.status() == Status.INFEASIBLE || answer.status() == Status.UNBOUNDED;
            if (noOptimum && !Double.isFinite(relaxation.model.objective().lower())) {
                answer = backend.solveAndCheck(relaxation.model.withoutObjective());
                if (answer.hasValues()) {
                    judge(relaxation, answer);
                    return isUnbounded() ? Solution.without(Status.UNBOUNDED, Double.NEGATIVE_INFINITY) : lastSearch();
                }
                if (answer.status() == Status.UNKNOWN) {
                    return result(answer.note());
                }
            }
            if (answer.hasValues()) {
                judge(relaxation, answer);
            }
            accept(noOptimum ? Decimals.ENDLESS : relaxation.bound(answer));
            if (isSettled() || (!noOptimum && answer.status() != Status.OPTIMAL)) {
                return !isSettled() && search(QUICK_SEARCH) ? exhausted() : result(answer.note());
            }
            if (noOptimum || !exclude(relaxation, answer)) {
                break;
            }
        }
        return lastSearch();
    }

    private Relaxation relax() {
        boolean narrow = IntStream.range(0, model.size()).allMatch(variable -> {
            BigDecimal step = model.steps[variable];
            return root.isFixed(variable)
                    || (step != null && root.width(variable).doubleValue() <= Relaxation.LARGEST * step.doubleValue());
        });
        Relaxation relaxation = narrow ? new Relaxation(model, root, exclusions, true) : null;
        if (relaxation == null || !backend.backend().solvesExactly(relaxation.model)) {
            relaxation = new Relaxation(model, root, exclusions, false);
        }
        objectiveScale = relaxation.objectiveScale();
        return relaxation;
    }

    private void tryHints() {
        Map<Variable, Double> hints = model.source.hints();
        if (allIntegers && !hints.isEmpty()) {
            var hinted = new Domains(root);
            hints.forEach((variable, value) -> {
                if (model.decisions.get(variable.index())) {
                    hinted.fix(variable.index(), Decimals.of(Math.rint(value)));
                }
            });
            tree.exhaust(hinted, QUICK_SEARCH / 10);
        }
    }

    /** Finds values for the original that agree with the back end's on every decision that it kept whole. */
    private void judge(Relaxation relaxation, Solution answer) {
        var chosen = new Domains(root);
        for (int variable = 0; variable < model.size(); variable++) {
            int index = variable;
            if (model.decisions.get(index)
                    || (!allIntegers && model.source.variables().get(index).isInteger())) {
                relaxation.steppedValue(index, answer).ifPresent(value -> chosen.fix(index, value));
            }
        }
        if (!allIntegers) {
            judgeContinuous(chosen);
        } else if (!tree.exhaust(chosen, QUICK_SEARCH)) {
            model.decisions.stream()
                    .forEach(index -> chosen.fix(
                            index, relaxation.roughValue(index, answer).setScale(0, RoundingMode.HALF_UP)));
            tree.exhaust(chosen, 0);
        }
    }

    private void judgeContinuous(Domains chosen) {
        Solution found = solveContinuous(chosen);
        List<Variable> open = model.source.variables().stream()
                .filter(variable -> variable.isInteger() && !chosen.isFixed(variable.index()))
                .toList();
        if (found.hasValues() && !open.isEmpty()) {
            double[] values = found.values();
            for (Variable variable : open) {
                double value = values[variable.index()];
                chosen.fix(
                        variable.index(),
                        Decimals.of(
                                model.decisions.get(variable.index()) ? Math.rint(value) : Math.ceil(value - 1e-6)));
            }
            found = solveContinuous(chosen);
        }
        endless |= found.status() == Status.UNBOUNDED
                && model.source.variables().stream()
                        .allMatch(variable -> !variable.isInteger() || chosen.isFixed(variable.index()));
        if (found.hasValues()) {
            best.offer(found.values(), found.objectiveWithoutNoise());
        }
    }

    /** Values that the back end found just in time are worth a little more of it. */
    private Solution solveContinuous(Domains domains) {
        BackendRun run = backend.isOver()
                ? new BackendRun(backend.backend(), backend.options(), Deadline.after(Duration.ofMillis(200)))
                : backend;
        double[] lower = domains.lowerBounds();
        double[] upper = domains.upperBounds();
        for (Variable variable : model.source.variables()) {
            if (model.steps[variable.index()]
                    == null) { // The rules give these again, and narrow bounds only add noise.
                lower[variable.index()] = variable.lower();
                upper[variable.index()] = variable.upper();
            }
        }
        return new ContinuousSolve(model.source, lower, upper, run).solve();
    }

    /** Rules out the back end's choice of binary variables, if what that choice can cost is known. */
    private boolean exclude(Relaxation relaxation, Solution answer) {
        int[] binaries = model.decisions.stream()
                .filter(variable ->
                        model.steps[variable] != null && root.width(variable).compareTo(ONE) == 0)
                .toArray();
        var chosen = new Domains(root);
        var factors = new BigDecimal[binaries.length];
        BigDecimal constant = ONE;
        for (int term = 0; term < binaries.length; term++) {
            chosen.fix(binaries[term], relaxation.roughValue(binaries[term], answer));
            BigDecimal value = chosen.lower(binaries[term]);
            factors[term] = value.compareTo(root.lower(binaries[term])) == 0 ? ONE.negate() : ONE;
            constant = constant.subtract(factors[term].multiply(value));
        }
        if (allIntegers && !tree.exhaust(chosen, QUICK_SEARCH)) {
            return false;
        }
        if (!allIntegers) {
            Solution within = solveContinuous(chosen);
            if (within.status() != Status.INFEASIBLE) {
                excludedBound = excludedBound.min(Decimals.of(within.bound()));
            }
        }
        exclusions.add(new DecimalSum(binaries, factors, constant));
        return best.raised(excludedBound).compareTo(bound) > 0;
    }

    /** Takes the back end's bound on the solutions that are not ruled out, unless one that is known refutes it. */
    private void accept(BigDecimal claimed) {
        if (exclusions.isEmpty() && best.isBelow(claimed, objectiveScale)) {
            throw backend.failure(
                    Decimals.isFinite(claimed)
                            ? "it gave a bound above the cost of a known solution."
                            : "it called a model infeasible that has a solution.");
        }
        raiseBound(claimed.min(excludedBound));
    }

    private void raiseBound(BigDecimal proven) {
        bound = bound.max(best.raised(proven));
    }

    private boolean isSettled() {
        return best.isProvenBy(bound, objectiveScale) || (bound.signum() > 0 && !Decimals.isFinite(bound));
    }

    private boolean isUnbounded() {
        return endless || (best.values() != null && new ContinuousSolve(model.source, backend).fallsWithoutEnd());
    }

    private boolean search(long work) {
        return allIntegers && Decimals.isFinite(root.least(model.objective)) && tree.exhaust(root, work);
    }

    private Solution lastSearch() {
        if (search(LONG_SEARCH)) {
            return exhausted();
        }
        if (backend.isOver()) {
            return result(BackendRun.OUT_OF_TIME);
        }
        List<String> approximations = model.source.relaxations();
        return result(
                approximations.isEmpty()
                        ? "The solutions that are left differ by less than the back end (%s) can tell apart in numbers of this size. State them in a coarser unit."
                                .formatted(backend.backend().name())
                        : String.join(" ", approximations));
    }

    /** Nothing is better than the best values. */
    private Solution exhausted() {
        bound = Decimals.ENDLESS;
        return result("");
    }

    private Solution result(String whyOpen) {
        double[] values = best.values();
        if (values == null) {
            return isSettled()
                    ? Solution.without(Status.INFEASIBLE, Double.NEGATIVE_INFINITY)
                    : Solution.unknown(whyOpen).withBound(bound);
        }
        return Solution.judged(isSettled() ? Status.OPTIMAL : Status.FEASIBLE, best.cost(), bound, values)
                .withNote(isSettled() ? "" : whyOpen);
    }
}
