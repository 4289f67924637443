package org.gammafold.core;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.gammafold.core.risk.Chance;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.Outcomes;

/**
 * Plays random days on the uncertain times of a plan that {@code RobustSolver.explain} returned. On each day every
 * duration deviates by the law, however many that are, and its delay carries on. Not thread-safe.
 */
public final class TimeSimulation {

    private final TimeNetwork network = new TimeNetwork();
    private final Map<String, Due> deadlines = new LinkedHashMap<>();

    /** A simulation without any deadline. */
    public TimeSimulation() {}

    /** Watches how late a time is, under a name that no other deadline has. With 0 as due, that is the time itself. */
    public TimeSimulation deadline(String name, UncertainTime time, long due) {
        return watch(name, time, reached -> reached <= due ? 0 : Math.subtractExact(reached, due));
    }

    /** The same for a date and time. Its lateness is in seconds, rounded up. */
    public TimeSimulation deadline(String name, UncertainDateTime time, LocalDateTime due) {
        return watch(name, time.nanos(), nanos -> {
            LocalDateTime reached = UncertainDateTime.toDateTime(nanos);
            return reached.isAfter(due)
                    ? Duration.between(due, reached).minusNanos(1).toSeconds() + 1
                    : 0;
        });
    }

    private TimeSimulation watch(String name, UncertainTime time, LongUnaryOperator lateness) {
        if (deadlines.containsKey(name)) {
            throw new IllegalArgumentException(
                    "Two deadlines are called \"%s\". Give each its own name.".formatted(name));
        }
        deadlines.put(name, new Due(network.add(time), lateness));
        return this;
    }

    /** Plays the days, at most {@link Law#MAX_DAYS}. The same seed gives the same result. */
    public Result run(Law law, int days, long seed) {
        var missed = new Outcomes.Recorder();
        var total = new Outcomes.Recorder();
        var recorders = new LinkedHashMap<String, Outcomes.Recorder>();
        try {
            law.play(days, seed, day -> {
                long[] times = network.play(day);
                long missedToday = 0;
                long totalToday = 0;
                for (var deadline : deadlines.entrySet()) {
                    long late = deadline.getValue().latenessIn(times);
                    recorders
                            .computeIfAbsent(deadline.getKey(), unused -> new Outcomes.Recorder())
                            .add(late);
                    missedToday += Long.signum(late);
                    totalToday = Math.addExact(totalToday, late);
                }
                missed.add(missedToday);
                total.add(totalToday);
            });
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("A simulated time does not fit in a long. Use a coarser unit.", e);
        }
        var lateness = new LinkedHashMap<String, Outcomes>();
        recorders.forEach((name, recorder) -> lateness.put(name, recorder.outcomes()));
        return new Result(missed.outcomes(), total.outcomes(), Collections.unmodifiableMap(lateness));
    }

    private record Due(int step, LongUnaryOperator lateness) {

        long latenessIn(long[] times) {
            return lateness.applyAsLong(times[step]);
        }
    }

    /**
     * What the days brought.
     *
     * @param missedDeadlines how many deadlines were missed on a day
     * @param totalLateness the sum of a day's lateness
     * @param lateness how late each time was, by name; {@code chanceAbove(0)} is the chance that it is late
     */
    public record Result(Outcomes missedDeadlines, Outcomes totalLateness, Map<String, Outcomes> lateness) {

        /** How often every deadline was met. */
        public Chance allOnTime() {
            return missedDeadlines.chanceAbove(0).complement();
        }
    }
}
