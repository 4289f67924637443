package org.gammafold.models.routing.exact;

import org.gammafold.core.Deadline;

/** Ends a search that ran out of time or room. */
final class Abandoned extends Exception {

    static final String OUT_OF_TIME = "The proof did not finish in time.";

    private static final long serialVersionUID = 1L;
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_BYTES =
            Math.min(512 * MEGABYTE, Runtime.getRuntime().maxMemory() / 4);

    private final boolean tooLarge;

    private Abandoned(String why, boolean tooLarge) {
        super(why, null, false, false);
        this.tooLarge = tooLarge;
    }

    static Abandoned unfinished(String why) {
        return new Abandoned(why, false);
    }

    static Abandoned tooLarge(String why) {
        return new Abandoned(why, true);
    }

    static void ifOver(Deadline deadline) throws Abandoned {
        if (deadline.isOver() || Thread.currentThread().isInterrupted()) {
            throw unfinished(OUT_OF_TIME);
        }
    }

    static void ifOutOfRoom(long bytes) throws Abandoned {
        if (bytes > MOST_BYTES) {
            throw tooLarge("The proof needs more than its %d MB for partial routes.".formatted(MOST_BYTES / MEGABYTE));
        }
    }

    /** Whether more time would not help. */
    boolean isTooLarge() {
        return tooLarge;
    }

    String note() {
        return String.valueOf(getMessage());
    }
}
