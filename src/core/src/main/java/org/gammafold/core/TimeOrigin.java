package org.gammafold.core;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a time of an explained plan came about: it is a start, a duration after another time, or the later of two. The
 * origins of a plan form its network of precedences. Compared by identity.
 */
final class TimeOrigin {

    /** Null for a start. */
    final @Nullable UncertainTime before;

    /** Null unless this is the later of two times. */
    final @Nullable UncertainTime other;

    final long planned;
    final long worst;
    final @Nullable Object label;

    private TimeOrigin(
            @Nullable UncertainTime before,
            @Nullable UncertainTime other,
            long planned,
            long worst,
            @Nullable Object label) {
        this.before = before;
        this.other = other;
        this.planned = planned;
        this.worst = worst;
        this.label = label;
    }

    static TimeOrigin start() {
        return new TimeOrigin(null, null, 0, 0, null);
    }

    static TimeOrigin duration(UncertainTime before, long planned, long worst, @Nullable Object label) {
        return new TimeOrigin(before, null, planned, worst, label);
    }

    static TimeOrigin waiting(UncertainTime before, UncertainTime other) {
        return new TimeOrigin(before, other, 0, 0, null);
    }

    /** The origin of a time that a user asks about. */
    static TimeOrigin of(UncertainTime time) {
        TimeOrigin origin = time.origin();
        if (origin == null) {
            throw new IllegalStateException("""
                    The time (%s) does not know how it came about, because a search keeps only the numbers.
                    Take it from the copy of the plan that RobustSolver.explain(plan) returns, \
                    and start every uncertain time inside the method of a shadow variable.""".formatted(time));
        }
        return origin;
    }

    /** The origin of a time on the way to that one. A fixed time to wait for has none of its own. */
    static TimeOrigin ofEarlier(UncertainTime time) {
        return time.origin() == null && time.mishapCount() == 0 ? start() : of(time);
    }

    /** Walks back along whatever sets the time, with the mishaps that are left. */
    static List<Mishap<Long>> mishapsBehind(UncertainTime end) {
        var found = new ArrayDeque<Mishap<Long>>();
        UncertainTime time = end;
        TimeOrigin origin = of(end);
        for (int left = end.mishapCount(); left > 0; origin = ofEarlier(time)) {
            UncertainTime before = Objects.requireNonNull(origin.before);
            long reached = time.after(left);
            if (origin.other != null) {
                time = before.after(left) == reached ? before : origin.other;
            } else {
                if (before.after(left) + origin.planned != reached) {
                    found.addFirst(new Mishap<>(origin.label, origin.planned, origin.worst));
                    left--;
                }
                time = before;
            }
        }
        return List.copyOf(found);
    }
}
