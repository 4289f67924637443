package org.gammafold.cli.internal.input;

import java.math.BigDecimal;

/**
 * The depot or a customer. Times are in steps of the instance's unit.
 *
 * @param ready the earliest start of service
 * @param due the latest start of service, or {@link #NEVER}
 */
public record Node(BigDecimal x, BigDecimal y, long demand, long ready, long due, long service) {

    /** The due time in a file without time windows. */
    public static final long NEVER = 1_000_000_000_000_000L;
}
