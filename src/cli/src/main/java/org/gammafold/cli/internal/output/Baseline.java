package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary plan made with every travel time stretched, and then judged by the true times.
 *
 * @param padding the share by which they were stretched
 * @param outcome null if no plan was found
 */
public record Baseline(BigDecimal padding, @Nullable Outcome outcome) {

    /** The plan with its cost as planned. */
    public record Outcome(BigDecimal nominal, PlanView plan, Simulated simulated) {}

    String percent() {
        return padding.movePointRight(2).stripTrailingZeros().toPlainString() + " %";
    }
}
