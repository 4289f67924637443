package org.gammafold.demo.day;

/** The sizes past which input is refused. */
public final class Limits {

    public static final int TRIPS = 2000;
    public static final int VEHICLES = 400;
    public static final int UPLOAD_MEGABYTES = 10;
    public static final int MATRIX_ADDRESSES = 1500;
    public static final int GAMMA = 10;
    public static final int SOLVE_SECONDS = 600;

    private Limits() {}

    /** Refuses a count that is over its limit. */
    public static void check(int count, int limit, String things) {
        if (count > limit) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "There are more than %d %s, which is the limit. Split them up.".formatted(limit, things));
        }
    }
}
