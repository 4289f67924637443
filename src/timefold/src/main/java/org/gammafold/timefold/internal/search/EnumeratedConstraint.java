package org.gammafold.timefold.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.context.SolveContext;
import org.gammafold.timefold.internal.model.UserModel;
import org.gammafold.timefold.internal.terms.GroupTotal;

/**
 * The constraint whose threshold is enumerated: the uncertain objective without groups that has most at stake. All
 * others stay at their worst case.
 *
 * @param level the first level of the score that it acts on
 * @param weight what one unit of its terms costs on that level
 */
record EnumeratedConstraint(String constraint, UncertaintySet set, int level, double weight, long largestDeviation) {

    /** Finds level and weight by scoring at another threshold, so that weight overrides count. */
    static <S> Optional<EnumeratedConstraint> of(UserModel<S> model, ScoredPlan<S> plan, Robustness robustness) {
        return model.analyze(plan.plan(), robustness).totals().stream()
                .filter(part -> part.group() == null && part.limit() == null)
                .max(Comparator.comparingLong(GroupTotal::extra))
                .flatMap(part -> measure(model, plan, robustness, part));
    }

    private static <S> Optional<EnumeratedConstraint> measure(
            UserModel<S> model, ScoredPlan<S> plan, Robustness robustness, GroupTotal part) {
        UncertaintySet set = part.set();
        Deviations deviations = part.deviations();
        long largest = LongStream.range(0, deviations.size())
                .map(term -> deviations.get((int) term))
                .max()
                .orElse(0);
        var high = new Threshold(set.tightest(deviations).values().stream()
                .map(value -> 2 * value + largest + 1)
                .toList());
        SolveContext fixed =
                SolveContext.current().withThreshold(part.constraint().name(), high);
        return fixed.run(() -> {
            var tracker = fixed.tracker(part.constraint().name(), set);
            for (int term = 0; term < deviations.size(); term++) {
                tracker.put(term, deviations.get(term), deviations.category(term));
            }
            double[] worst = plan.score().toLevelDoubles();
            double[] raised = model.score(plan.plan(), robustness).score().toLevelDoubles();
            for (int level = 0; level < worst.length; level++) {
                if (raised[level] < worst[level] && tracker.extra() > part.extra()) {
                    double weight = (worst[level] - raised[level]) / (double) (tracker.extra() - part.extra());
                    return Optional.of(
                            new EnumeratedConstraint(part.constraint().name(), set, level, weight, largest));
                }
            }
            return Optional.empty();
        });
    }

    /** The cost of a plan on this level, in the units of the terms. */
    PlanCost cost(ScoredPlan<?> plan, List<GroupTotal> totals) {
        Optional<GroupTotal> own = totals.stream()
                .filter(part -> part.constraint().name().equals(constraint))
                .findFirst();
        long total = Math.round(-plan.score().toLevelDoubles()[level] / weight);
        return PlanCost.of(
                total - own.map(GroupTotal::extra).orElse(0L),
                own.map(GroupTotal::deviations).orElse(Deviations.of()));
    }

    /** Whether two plans agree on the levels that come before this one, so that their costs can be compared. */
    boolean areComparable(ScoredPlan<?> a, ScoredPlan<?> b) {
        return a.complete() == b.complete()
                && Arrays.equals(a.score().toLevelDoubles(), 0, level, b.score().toLevelDoubles(), 0, level);
    }
}
