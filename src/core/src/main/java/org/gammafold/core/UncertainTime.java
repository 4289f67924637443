package org.gammafold.core;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.core.internal.LinkedTime;
import org.gammafold.core.internal.TimeTracing;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/**
 * A point in time that is later if things go wrong before it. Keep it in a shadow variable, in place of a number.
 * Immutable.
 *
 * <pre>{@code
 * var free = previous == null ? UncertainTime.at(line.opens(), schedule.getRobustness()) : previous.end;
 * return free.notBefore(ready).plus(minutes, minutesIfSlow);
 * }</pre>
 *
 * <p>It holds the latest time after 0, 1, …, Γ mishaps. So {@link #worst} is exact for any one time in any network of
 * precedences, such as a deadline or a makespan. A <em>sum</em> of several worst times is an upper bound, because each
 * of them has its own Γ mishaps.
 *
 * <p>Its JSON is {@code {"planned": 10, "worst": 17, "gamma": 2, "latest": [10, 15, 17]}}.
 *
 * @see UncertainDateTime
 */
public final class UncertainTime extends LinkedTime {

    static final String NOTHING_TO_WAIT_FOR =
            "The time to wait for is null. Maybe its entity is not assigned yet; skip it then.";

    private final int gamma;

    /** The latest time after each number of mishaps, up to the last one that makes it later. */
    private final long[] latest;

    /** Null during a search. */
    private final @Nullable TimeOrigin origin;

    private final @Nullable UncertainTime cause;

    private UncertainTime(int gamma, long[] latest, @Nullable TimeOrigin origin, @Nullable UncertainTime cause) {
        int length = latest.length;
        while (length > 1 && latest[length - 1] == latest[length - 2]) {
            length--;
        }
        this.gamma = gamma;
        this.latest = length == latest.length ? latest : Arrays.copyOf(latest, length);
        this.origin = origin;
        this.cause = cause;
    }

    /**
     * A time that is certain, after which any Γ things may go wrong. A fractional Γ is rounded up.
     *
     * @param robustness the solution's; null stands for the configured one
     * @throws IllegalArgumentException if its uncertainty set is not a plain budget
     */
    public static UncertainTime at(long time, @Nullable Robustness robustness) {
        return at(time, robustness, null);
    }

    /** The same with the Γ of a named budget, or the default Γ if that is not set. List the name in {@link TimeBudgets}. */
    public static UncertainTime at(long time, @Nullable Robustness robustness, @Nullable String budget) {
        UncertaintySet set = (robustness == null ? Robustness.configured() : robustness).set(budget);
        if (!(set instanceof Budget plain)) {
            throw new IllegalArgumentException("""
                    An UncertainTime counts whole mishaps, so it needs a plain gamma and not the set %s.
                    Use Robustness.gamma(2), or give the times a budget of their own: \
                    UncertainTime.at(time, robustness, "delays") with budgets.delays.gamma=2.""".formatted(set.toSettings()));
        }
        return new UncertainTime(
                (int) Math.ceil(plain.gamma()),
                new long[] {time},
                TimeTracing.isOn() ? TimeOrigin.start() : null,
                null);
    }

    /** This time plus a duration that is certain. It may be negative. */
    public UncertainTime plus(long duration) {
        return plus(duration, duration, null);
    }

    /**
     * This time plus one thing that can go wrong.
     *
     * @param worst the whole duration if it goes wrong, not the difference
     */
    public UncertainTime plus(long planned, long worst) {
        return plus(planned, worst, null);
    }

    /**
     * The same with a label for {@link #mishaps}, such as the entity itself or a constant. It is not touched during a
     * search.
     */
    public UncertainTime plus(long planned, long worst, @Nullable Object label) {
        if (worst < planned) {
            throw wrongWayRound(planned, worst, label);
        }
        long[] next = new long[worst > planned && latest.length <= gamma ? latest.length + 1 : latest.length];
        try {
            next[0] = Math.addExact(latest[0], planned);
            for (int mishaps = 1; mishaps < next.length; mishaps++) {
                next[mishaps] =
                        Math.max(Math.addExact(after(mishaps), planned), Math.addExact(latest[mishaps - 1], worst));
            }
        } catch (ArithmeticException e) {
            throw new ArithmeticException("""
                    The time (%s) plus the duration (%d, at worst %d) overflows a long.
                    Maybe Long.MAX_VALUE stands for "never"; use a smaller value, or coarser units.""".formatted(this, planned, worst));
        }
        return new UncertainTime(
                gamma, next, origin == null ? null : TimeOrigin.duration(this, planned, worst, label), this);
    }

    static IllegalArgumentException wrongWayRound(Object planned, Object worst, @Nullable Object label) {
        return new IllegalArgumentException("""
                The worst duration (%s)%s is below the planned one (%s).
                Maybe it is the delay; it must be the whole duration when things go wrong.""".formatted(worst, label == null ? "" : " of " + label, planned));
    }

    /** Waits until a time that is certain. Waiting absorbs delay. */
    public UncertainTime notBefore(long time) {
        // A simulated day may beat the plan, so a traced time keeps even a wait that the plan does not need.
        return time <= latest[0] && origin == null
                ? this
                : notBefore(new UncertainTime(gamma, new long[] {time}, null, null));
    }

    /**
     * Waits for another time too, such as the end of another job.
     *
     * @throws IllegalArgumentException if that has another Γ
     */
    public UncertainTime notBefore(UncertainTime other) {
        Objects.requireNonNull(other, NOTHING_TO_WAIT_FOR);
        if (other.gamma != gamma) {
            throw new IllegalArgumentException("""
                    A time with gamma %d cannot wait for one with gamma %d.
                    Start all times that meet from the same budget. During a solve, change gamma with Robust.changeTo.""".formatted(gamma, other.gamma));
        }
        boolean traced = origin != null || other.origin != null;
        if (!traced && other.worst() <= planned()) {
            return this;
        }
        if (!traced && worst() <= other.planned()) {
            return other;
        }
        long[] next = new long[Math.max(latest.length, other.latest.length)];
        for (int mishaps = 0; mishaps < next.length; mishaps++) {
            next[mishaps] = Math.max(after(mishaps), other.after(mishaps));
        }
        return new UncertainTime(
                gamma, next, traced ? TimeOrigin.waiting(this, other) : null, other.worst() > worst() ? other : this);
    }

    /** The time if nothing goes wrong. */
    public long planned() {
        return latest[0];
    }

    /** The latest time if any Γ things go wrong. */
    public long worst() {
        return latest[latest.length - 1];
    }

    /**
     * Why this time can be late: the fewest mishaps that make it {@link #worst}, in the order in which they happen.
     *
     * @throws IllegalStateException unless the time is from a plan that {@code RobustSolver.explain} returned
     */
    public List<Mishap<Long>> mishaps() {
        return TimeOrigin.mishapsBehind(this);
    }

    @Override
    protected @Nullable LinkedTime cause() {
        return cause;
    }

    @Override
    protected long rank() {
        return worst();
    }

    long after(int mishaps) {
        return latest[Math.min(mishaps, latest.length - 1)];
    }

    /** How many mishaps it takes to reach the worst time. */
    int mishapCount() {
        return latest.length - 1;
    }

    @Nullable
    TimeOrigin origin() {
        return origin;
    }

    @SuppressWarnings("UnusedMethod") // Jackson calls it.
    @JsonValue
    private Map<String, Object> toJson() {
        return TimeJson.write(this, time -> time);
    }

    @SuppressWarnings("UnusedMethod") // Jackson calls it.
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    private static UncertainTime fromJson(Map<String, ?> json) {
        return TimeJson.read(json, text -> new BigDecimal(text).longValueExact());
    }

    static UncertainTime of(int gamma, long[] latest) {
        return new UncertainTime(gamma, latest, null, null);
    }

    int gamma() {
        return gamma;
    }

    /** Equal times behave alike from here on. A time of an explained plan has a past too, and equals only itself. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof UncertainTime other
                && Arrays.equals(latest, other.latest)
                && gamma == other.gamma
                && origin == other.origin;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(latest) + gamma;
    }

    @Override
    public String toString() {
        return planned() + " (at worst " + worst() + ")";
    }
}
