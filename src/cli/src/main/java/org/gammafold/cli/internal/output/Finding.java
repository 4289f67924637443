package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.timefold.RobustResult;
import org.jspecify.annotations.Nullable;

/**
 * What came of one Γ.
 *
 * @param price how much more the plan costs than the sweep's cheapest if nothing goes wrong, as a share
 * @param proof a sentence on the proof, if one was asked for
 * @param plan null if none is feasible
 * @param causes why none may be
 */
public record Finding(
        BigDecimal gamma,
        RobustResult<?> result,
        Unit unit,
        OptionalDouble price,
        @Nullable String proof,
        @Nullable PlanView plan,
        @Nullable Simulated simulated,
        List<String> causes) {

    public boolean feasible() {
        return plan != null;
    }

    @Nullable
    BigDecimal nominal() {
        return feasible() ? unit.show(result.report().nominalCost()) : null;
    }

    @Nullable
    BigDecimal worstCase() {
        return feasible() ? unit.show(result.report().worstCost()) : null;
    }

    @Nullable
    BigDecimal lowerBound() {
        return result.lowerBound().isPresent() ? unit.show(result.lowerBound().getAsLong()) : null;
    }

    /** A sentence on how far from optimal the plan can be, if a bound says so and does not prove it optimal. */
    Optional<String> gapSentence() {
        double gap = result.gap().orElse(0);
        return gap > 0 && gap < 1
                ? Optional.of(
                        "The plan is within %s of optimal: no plan saves more than that, as none has a worst case below %s."
                                .formatted(
                                        Figures.percentAtMost(gap),
                                        unit.show(result.lowerBound().orElseThrow())
                                                .toPlainString()))
                : Optional.empty();
    }

    BigDecimal seconds() {
        return Figures.rounded((double) result.elapsed().toMillis() / 1000, 2);
    }

    String label() {
        return "Gamma " + gamma.toPlainString();
    }
}
