package org.gammafold.timefold;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.timefold.internal.FixedThresholds;

/**
 * The constraint whose threshold is enumerated: the uncertain objective without groups that has most at stake. All
 * others stay at their worst case.
 *
 * @param level the first level of the score that it acts on
 * @param weight what one unit of its terms costs on that level
 */
record MainTerms(String constraint, UncertaintySet set, int level, double weight, long largestDeviation) {

    /** Finds level and weight by scoring at another threshold, so that weight overrides count. */
    static <S> Optional<MainTerms> of(Model<S> model, Scored<S> plan, Robustness robustness) {
        return model.report(plan.plan(), robustness).report().constraints().stream()
                .filter(part -> part.group() == null && part.limit() == null)
                .max(Comparator.comparingLong(MainTerms::extra))
                .flatMap(part -> measure(model, plan, robustness, part));
    }

    private static <S> Optional<MainTerms> measure(
            Model<S> model, Scored<S> plan, Robustness robustness, ConstraintWorstCase part) {
        UncertaintySet set = robustness.set(part.budget());
        Deviations deviations = part.deviations();
        long largest = LongStream.range(0, deviations.size())
                .map(term -> deviations.get((int) term))
                .max()
                .orElse(0);
        var high = new Threshold(set.tightest(deviations).values().stream()
                .map(value -> 2 * value + largest + 1)
                .toList());
        return FixedThresholds.during(Map.of(part.constraint(), high), () -> {
            var tracker = FixedThresholds.tracker(part.constraint(), set);
            for (int term = 0; term < deviations.size(); term++) {
                tracker.put(term, deviations.get(term), deviations.category(term));
            }
            double[] worst = plan.score().toLevelDoubles();
            double[] raised = model.score(plan.plan(), robustness).score().toLevelDoubles();
            for (int level = 0; level < worst.length; level++) {
                if (raised[level] < worst[level] && tracker.extra() > extra(part)) {
                    double weight = (worst[level] - raised[level]) / (double) (tracker.extra() - extra(part));
                    return Optional.of(new MainTerms(part.constraint(), set, level, weight, largest));
                }
            }
            return Optional.empty();
        });
    }

    /** The cost of a plan on this level, in the units of the terms. */
    PlanCost cost(Scored<?> plan, WorstCaseReport report) {
        Optional<ConstraintWorstCase> own = report.constraints().stream()
                .filter(part -> part.constraint().equals(constraint))
                .findFirst();
        long total = Math.round(-plan.score().toLevelDoubles()[level] / weight);
        return PlanCost.of(
                total - own.map(MainTerms::extra).orElse(0L),
                own.map(ConstraintWorstCase::deviations).orElse(Deviations.of()));
    }

    /** Whether two plans agree on the levels that come before this one, so that their costs can be compared. */
    boolean areComparable(Scored<?> a, Scored<?> b) {
        return a.complete() == b.complete()
                && Arrays.equals(a.score().toLevelDoubles(), 0, level, b.score().toLevelDoubles(), 0, level);
    }

    private static long extra(ConstraintWorstCase part) {
        return Math.abs(part.worstCase() - part.nominal());
    }
}
