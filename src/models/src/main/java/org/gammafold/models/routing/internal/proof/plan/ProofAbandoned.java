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

    /** After a back end has returned without an optimum. Its clock can run out just before the deadline's. */
    public static ProofAbandoned unsolved(Deadline deadline) {
        boolean late = deadline.remaining().toMillis() < 100;
        return new ProofAbandoned(late ? OUT_OF_TIME : "The back end stopped before it had an optimum.", false);
    }

    public static ProofAbandoned tooLarge(String why) {
        return new ProofAbandoned(why, true);
    }

    public static void ifOver(Deadline deadline) throws ProofAbandoned {
        if (deadline.isOver() || Thread.currentThread().isInterrupted()) {
            throw new ProofAbandoned(OUT_OF_TIME, false);
        }
    }

    public static void ifOutOfRoom(long bytes) throws ProofAbandoned {
        if (bytes > MOST_BYTES) {
            throw tooLarge("The proof needs more than its %d MB for partial routes.".formatted(MOST_BYTES / MEGABYTE));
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
