package org.gammafold.core.risk;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** One day under a {@link Law}. */
public final class SimulatedDay {

    private final DoubleSupplier inTurn;
    private final DoubleUnaryOperator byRank;
    private final long seed;

    SimulatedDay(DoubleSupplier inTurn, DoubleUnaryOperator byRank, long seed) {
        this.inTurn = inTurn;
        this.byRank = byRank;
        this.seed = seed;
    }

    /**
     * How much of the next term's deviation strikes, to the nearest whole number. Below 0 if it beats its plan. Every
     * call draws anew, so call once for each term.
     */
    public long draw(long deviation) {
        return part(inTurn.getAsDouble(), deviation);
    }

    /**
     * As {@link #draw(long)}, for the term with this key. The same key meets the same share on this day, in whatever
     * order the terms are drawn. So two plans that use only keys are compared on the same days.
     */
    public long draw(long key, long deviation) {
        return deviation == 0
                ? 0
                : part(byRank.applyAsDouble(((double) (mix(seed, key) >>> 12) + 0.5) / 0x1p52), deviation);
    }

    private static long part(double share, long deviation) {
        return share == 1 ? deviation : Math.round(share * (double) deviation);
    }

    /** A random number that depends on both arguments alone. */
    static long mix(long seed, long key) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + key).nextLong();
    }
}
