package org.gammafold.models.routing.internal.tour;

/** How far a route breaks what is hard. */
public final class Violation {

    /** What is broken even if nothing goes wrong weighs this much more than what only can be. */
    public static final double CERTAIN = 100;

    /** As the score counts it. */
    public long total;

    /** The part of it that needs no mishap. */
    public long certain;

    public void set(long newTotal, long newCertain) {
        total = newTotal;
        certain = newCertain;
    }

    public void add(long moreTotal, long moreCertain) {
        total += moreTotal;
        certain += moreCertain;
    }

    /** What the search minimises, so that a plan that cannot be safe is at least on time as planned. */
    public double strain() {
        return (double) total + CERTAIN * (double) certain;
    }
}
