package org.gammafold.core;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.core.internal.LinkedTime;
import org.jspecify.annotations.Nullable;

/**
 * An {@link UncertainTime} in {@link LocalDateTime} and {@link Duration}. It is exact to the nanosecond, for the years
 * 1678 to 2261. Immutable. Its JSON has the same form, with times such as {@code "2027-03-15T08:30"}.
 */
public final class UncertainDateTime extends LinkedTime {

    private static final long NANOS_PER_SECOND = 1_000_000_000L;
    private static final int FIRST_YEAR = 1678;
    private static final int LAST_YEAR = 2261;

    /** In nanoseconds since 1970. */
    private final UncertainTime nanos;

    private UncertainDateTime(UncertainTime nanos) {
        this.nanos = nanos;
    }

    /** A time that is certain, as in {@link UncertainTime#at(long, Robustness)}. */
    public static UncertainDateTime at(LocalDateTime time, @Nullable Robustness robustness) {
        return at(time, robustness, null);
    }

    /** The same with the Γ of a named budget, or the default Γ if that budget is not set. */
    public static UncertainDateTime at(LocalDateTime time, @Nullable Robustness robustness, @Nullable String budget) {
        return new UncertainDateTime(UncertainTime.at(toNanos(time), robustness, budget));
    }

    /** This time plus a duration that is certain. It may be negative. */
    public UncertainDateTime plus(Duration duration) {
        return plus(duration, duration, null);
    }

    /**
     * This time plus one thing that can go wrong.
     *
     * @param worst the whole duration if it goes wrong, not the difference
     */
    public UncertainDateTime plus(Duration planned, Duration worst) {
        return plus(planned, worst, null);
    }

    /** The same with a label for {@link #mishaps}. It is not touched during a search. */
    public UncertainDateTime plus(Duration planned, Duration worst, @Nullable Object label) {
        if (worst.compareTo(planned) < 0) {
            throw UncertainTime.wrongWayRound(planned, worst, label);
        }
        try {
            return new UncertainDateTime(nanos.plus(planned.toNanos(), worst.toNanos(), label));
        } catch (ArithmeticException e) {
            throw new ArithmeticException("""
                    The time (%s) plus the duration (%s, at worst %s) is outside the years %d to %d.
                    Maybe the duration stands for "never"; use a shorter one.""".formatted(this, planned, worst, FIRST_YEAR, LAST_YEAR));
        }
    }

    /** Waits until a time that is certain. {@link LocalDateTime#MIN} stands for no waiting. */
    public UncertainDateTime notBefore(LocalDateTime time) {
        return time.getYear() < FIRST_YEAR ? this : new UncertainDateTime(nanos.notBefore(toNanos(time)));
    }

    /** Waits for another time too, which must have the same Γ. */
    public UncertainDateTime notBefore(UncertainDateTime other) {
        Objects.requireNonNull(other, UncertainTime.NOTHING_TO_WAIT_FOR);
        return new UncertainDateTime(nanos.notBefore(other.nanos));
    }

    /** The time if nothing goes wrong. */
    public LocalDateTime planned() {
        return toDateTime(nanos.planned());
    }

    /** The latest time if any Γ things go wrong. */
    public LocalDateTime worst() {
        return toDateTime(nanos.worst());
    }

    /** Why this time can be late, as in {@link UncertainTime#mishaps}. */
    public List<Mishap<Duration>> mishaps() {
        return nanos.mishaps().stream()
                .map(mishap -> new Mishap<>(
                        mishap.label(), Duration.ofNanos(mishap.planned()), Duration.ofNanos(mishap.worst())))
                .toList();
    }

    @Override
    protected LinkedTime unwrapped() {
        return nanos;
    }

    @Override
    protected @Nullable LinkedTime cause() {
        return nanos.cause();
    }

    @Override
    protected long rank() {
        return nanos.rank();
    }

    UncertainTime nanos() {
        return nanos;
    }

    static LocalDateTime toDateTime(long nanos) {
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(nanos, NANOS_PER_SECOND), (int) Math.floorMod(nanos, NANOS_PER_SECOND), ZoneOffset.UTC);
    }

    @SuppressWarnings("JavaLocalDateTimeGetNano") // The seconds are those since 1970.
    private static long toNanos(LocalDateTime time) {
        if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
            throw new IllegalArgumentException(
                    "The time (%s) must be in the years %d to %d. Maybe it stands for \"never\"; use a nearer one."
                            .formatted(time, FIRST_YEAR, LAST_YEAR));
        }
        return time.toEpochSecond(ZoneOffset.UTC) * NANOS_PER_SECOND + time.getNano();
    }

    @SuppressWarnings("UnusedMethod") // Jackson calls it.
    @JsonValue
    private Map<String, Object> toJson() {
        return TimeJson.write(nanos, time -> toDateTime(time).toString());
    }

    @SuppressWarnings("UnusedMethod") // Jackson calls it.
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    private static UncertainDateTime fromJson(Map<String, ?> json) {
        return new UncertainDateTime(TimeJson.read(json, text -> toNanos(LocalDateTime.parse(text))));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof UncertainDateTime other && nanos.equals(other.nanos);
    }

    @Override
    public int hashCode() {
        return nanos.hashCode();
    }

    @Override
    public String toString() {
        return planned() + " (at worst " + worst() + ")";
    }
}
