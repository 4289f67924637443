package org.gammafold.models.routing.internal.proof.plan;

import org.gammafold.core.Deadline;

/** Ends a search that ran out of time or room. */
public final class ProofAbandoned extends Exception {

    private static final String OUT_OF_TIME = "The proof did not finish in time.";

    private static final long serialVersionUID = 1L;
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_BYTES =
            Math.min(512 * MEGABYTE, Runtime.getRuntime().maxMemory() / 4);

    private final boolean tooLarge;

    private ProofAbandoned(String why, boolean tooLarge) {
        super(why, null, false, false);
        this.tooLarge = tooLarge;
    }

    /** The prices, which are found in floating point, are too coarse to raise the bound any further. */
    public static ProofAbandoned imprecise() {
        return new ProofAbandoned(
                "The costs are too large for prices that are right to one unit. A coarser unit may allow a proof.",
                false);
    }

    public static ProofAbandoned onlyBounded() {
        return new ProofAbandoned(
                "At this size the bound deals the budget out evenly among the vehicles, so it stays below the worst case.",
                false);
    }

    public static void ifOver(Deadline deadline) throws ProofAbandoned {
        if (deadline.isOver() || Thread.currentThread().isInterrupted()) {
            throw new ProofAbandoned(OUT_OF_TIME, false);
        }
    }

    public static void ifOutOfRoom(long bytes) throws ProofAbandoned {
        if (bytes > MOST_BYTES) {
            throw new ProofAbandoned(
                    "The proof needs more than its %d MB for partial routes.".formatted(MOST_BYTES / MEGABYTE), true);
        }
    }

    /** Whether more time would not help. */
    public boolean isTooLarge() {
        return tooLarge;
    }

    public String note() {
        return String.valueOf(getMessage());
    }
}
