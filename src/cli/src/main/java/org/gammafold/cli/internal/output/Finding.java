package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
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
        return feasible() ? Figures.tenths(result.report().nominalCost()) : null;
    }

    @Nullable
    BigDecimal worstCase() {
        return feasible() ? Figures.tenths(result.report().worstCost()) : null;
    }

    @Nullable
    BigDecimal lowerBound() {
        return result.lowerBound().isPresent()
                ? Figures.tenths(result.lowerBound().getAsLong())
                : null;
    }

    BigDecimal seconds() {
        return Figures.rounded((double) result.elapsed().toMillis() / 1000, 2);
    }

    String label() {
        return "Gamma " + gamma.toPlainString();
    }
}
