package org.gammafold.exact.linear;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The best values found for a model with integer variables, and what a better solution would have to cost. */
final class BestValues {

    /** Where costs have no step, a gap counts as closed at this share of the cost. */
    private static final BigDecimal RELATIVE_GAP = new BigDecimal("1e-6");

    /** With only integer decisions, it must also be this small. */
    private static final BigDecimal ABSOLUTE_GAP = new BigDecimal("0.01");

    private final DecimalModel model;
    private final boolean wholeCost;
    private final boolean hasContinuousDecisions;
    private final @Nullable BigDecimal step;
    private double @Nullable [] values;
    private BigDecimal cost = Decimals.ENDLESS;

    /** @param wholeCost whether the objective counts as rounded up, as a score does */
    BestValues(DecimalModel model, boolean wholeCost) {
        this.model = model;
        this.wholeCost = wholeCost;
        hasContinuousDecisions = model.decisions.stream().anyMatch(model::isContinuousDecision);
        step = model.objectiveStep();
    }

    double @Nullable [] values() {
        return values;
    }

    /** {@link Decimals#ENDLESS} without values. */
    BigDecimal cost() {
        return cost;
    }

    void offer(double[] found, BigDecimal objective) {
        BigDecimal rounded = wholeCost ? Decimals.ceil(objective) : objective;
        if (rounded.compareTo(cost) < 0) {
            values = found;
            cost = rounded;
        }
    }

    /** The least cost that a solution can have if its objective is at least this. */
    BigDecimal raised(BigDecimal bound) {
        if (!Decimals.isFinite(bound)) {
            return bound;
        }
        BigDecimal offset = model.objective.constant;
        BigDecimal onStep = step == null
                ? bound
                : Decimals.roundTo(bound.subtract(offset), step, RoundingMode.CEILING)
                        .add(offset);
        return wholeCost ? Decimals.ceil(onStep) : onStep;
    }

    /** The rule that the objective is at most the best cost, or if {@code better} a step below it. None without values. */
    List<DecimalSum> cutoff(boolean better) {
        BigDecimal gain = better ? (wholeCost ? ONE : Objects.requireNonNullElse(step, ZERO)) : ZERO;
        // A solver may take a very thin range of continuous values for an empty one.
        BigDecimal room = hasContinuousDecisions ? cost.abs().movePointLeft(3) : ZERO;
        return values == null
                ? List.of()
                : List.of(model.objective.plus(gain.subtract(cost).subtract(room)));
    }

    /**
     * Whether a raised bound proves the values optimal.
     *
     * @param scale the size of the objective's terms, which matters where they cancel
     */
    boolean isProvenBy(BigDecimal bound, BigDecimal scale) {
        BigDecimal nearZero = scale.multiply(RELATIVE_GAP).min(Decimals.of(ContinuousSolve.GAP_NEAR_ZERO));
        BigDecimal tolerance = wholeCost || step != null
                ? ZERO
                : cost.abs().multiply(RELATIVE_GAP).max(nearZero);
        if (!hasContinuousDecisions) {
            tolerance = tolerance.min(ABSOLUTE_GAP);
        }
        return values != null && cost.subtract(bound).compareTo(tolerance) <= 0;
    }

    /** Whether the values cost so much less than a claimed bound that the claim is false. */
    boolean isBelow(BigDecimal claimed, BigDecimal scale) {
        return values != null
                && claimed.subtract(cost).compareTo(cost.abs().max(scale).multiply(RELATIVE_GAP)) > 0;
    }
}
