package org.gammafold.core.enumeration;

import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.enumeration.internal.EllipsoidRange;
import org.gammafold.core.enumeration.internal.SingleThreshold;
import org.gammafold.core.enumeration.internal.ThresholdSpace;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;

/** Which thresholds each set needs. */
final class ThresholdSpaces {

    /** No plan has more than 2^32 terms, so the length of its deviations is at most this many times the largest. */
    private static final double LONGEST = 0x1p16;

    private ThresholdSpaces() {}

    /** @throws UnsupportedOperationException with the reason and what works instead */
    static ThresholdSpace of(UncertaintySet set, Thresholds thresholds, SearchOptions options) {
        if (set instanceof Budget || set instanceof GrowingBudget) {
            return LineSpace.of(set, thresholds, options);
        } else if (set instanceof Globalized globalized) {
            return globalized(globalized, thresholds, options);
        } else if (set instanceof Ellipsoid || set instanceof CappedEllipsoid || set instanceof BoundedEllipsoid) {
            return ellipsoid(set, thresholds, options);
        } else if (set instanceof Bands bands) {
            return new VectorSpace(thresholds, options).of(bands);
        } else if (set instanceof Knapsacks knapsacks) {
            return new VectorSpace(thresholds, options).of(knapsacks);
        } else if (set instanceof CategoryBudgets categories) {
            return new VectorSpace(thresholds, options).of(categories.toKnapsacks());
        } else if (set instanceof GrowingKnapsacks growing) {
            return new VectorSpace(thresholds, options).of(growing);
        } else if (set instanceof Scenarios) {
            throw new UnsupportedOperationException(
                    "A list of scenarios cannot be enumerated: two of them make even shortest paths NP-hard. "
                            + ThresholdSpace.USE_DIRECT);
        } else if (set instanceof RiskBudget) {
            throw new UnsupportedOperationException(
                    "A risk cannot be enumerated, as its gamma depends on the plan. " + ThresholdSpace.USE_DIRECT
                            + " If every plan has n terms, enumerate the budget ViolationBound.gamma(n, risk).");
        }
        throw new UnsupportedOperationException(
                "A reserve on the size of the deviations cannot be enumerated: it makes even shortest paths NP-hard. "
                        + ThresholdSpace.USE_DIRECT);
    }

    /** Equal for sets with the same surcharge, which therefore share G. */
    static UncertaintySet surchargeOf(UncertaintySet set) {
        return set instanceof Globalized ? new Budget(0) : set.withGamma(0);
    }

    private static ThresholdSpace globalized(Globalized set, Thresholds thresholds, SearchOptions options) {
        if (!set.isConvex()) {
            throw new UnsupportedOperationException(
                    "The reserve (%s) is not convex, so it cannot be enumerated. %s Or let its steps never fall."
                            .formatted(set.reserve(), ThresholdSpace.USE_DIRECT));
        }
        double[] steps = IntStream.rangeClosed(1, set.most())
                .mapToDouble(set::step)
                .takeWhile(step -> step < (double) thresholds.largest())
                .filter(step -> step > 0)
                .distinct()
                .toArray();
        return LineSpace.of(set, thresholds, options, steps);
    }

    private static ThresholdSpace ellipsoid(UncertaintySet set, Thresholds thresholds, SearchOptions options) {
        if (!options.bisects()) {
            throw new UnsupportedOperationException("An ellipsoid has infinitely many thresholds. Turn bisection on.");
        }
        if (set.gamma() == 0) {
            return new ThresholdSpace(1, () -> List.of(new SingleThreshold(set.tightest(Deviations.of(1)), 0, true)));
        }
        // A power of two, so that the radii of a sweep ask the same thresholds.
        double end = Math.scalb(
                2.0, Math.getExponent(LONGEST * (double) (thresholds.largest() + 1) / Math.min(1, set.gamma())));
        return new ThresholdSpace(0, () -> List.of(new EllipsoidRange(set, 0, end)));
    }
}
