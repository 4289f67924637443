package org.gammafold.core.risk;

import java.util.function.DoubleSupplier;

/** One day under a {@link Law}. Every call draws anew, so call once for each term. */
public final class SimulatedDay {

    private final DoubleSupplier shares;

    SimulatedDay(DoubleSupplier shares) {
        this.shares = shares;
    }

    /** How much of the next term's deviation strikes, to the nearest whole number. Below 0 if it beats its plan. */
    public long draw(long deviation) {
        double share = shares.getAsDouble();
        return share == 1 ? deviation : Math.round(share * (double) deviation);
    }
}
