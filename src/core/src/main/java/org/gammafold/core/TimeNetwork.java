package org.gammafold.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.core.risk.SimulatedDay;
import org.jspecify.annotations.Nullable;

/**
 * The precedences behind some explained times, as steps in the order in which a day plays them. A getter may compute
 * the same time again for each of its callers, so steps that are alike in every part are one step, with one draw.
 */
final class TimeNetwork {

    private static final int NONE = -1;

    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> stepIndexes = new HashMap<>();
    private final IdentityHashMap<UncertainTime, Integer> timeIndexes = new IdentityHashMap<>();

    /** Adds a time with all that leads to it, and returns its place in what {@link #play} returns. */
    int add(UncertainTime end) {
        var unused = TimeOrigin.of(end);
        var open = new ArrayDeque<>(List.of(end));
        while (!open.isEmpty()) {
            UncertainTime time = open.peek();
            TimeOrigin origin = TimeOrigin.ofEarlier(time);
            if (origin.before != null && !timeIndexes.containsKey(origin.before)) {
                open.push(origin.before);
            } else if (origin.other != null && !timeIndexes.containsKey(origin.other)) {
                open.push(origin.other);
            } else {
                timeIndexes.computeIfAbsent(open.pop(), ready -> indexOf(step(ready, origin)));
            }
        }
        return indexOf(end);
    }

    private Step step(UncertainTime time, TimeOrigin origin) {
        return origin.before == null
                ? new Step(NONE, NONE, time.planned(), time.planned(), null)
                : new Step(indexOf(origin.before), indexOf(origin.other), origin.planned, origin.worst, origin.label);
    }

    private int indexOf(@Nullable UncertainTime time) {
        return time == null ? NONE : Objects.requireNonNull(timeIndexes.get(time));
    }

    private int indexOf(Step step) {
        Integer known = stepIndexes.putIfAbsent(step, steps.size());
        if (known == null) {
            steps.add(step);
            return steps.size() - 1;
        }
        if (step.label() == null && step.worst() > step.planned()) {
            throw new IllegalStateException("""
                    Two durations start at the same time and look the same, so they may be one thing or two.
                    Give each thing a label of its own, such as its entity: plus(planned, worst, this).""");
        }
        return known;
    }

    /** The time of each step on one day. A duration that beats its plan does not fall below zero. */
    long[] play(SimulatedDay day) {
        long[] times = new long[steps.size()];
        for (int index = 0; index < times.length; index++) {
            Step step = steps.get(index);
            long duration = step.planned();
            if (step.worst() > duration) {
                long drawn = Math.addExact(duration, day.draw(Math.subtractExact(step.worst(), duration)));
                duration = Math.max(Math.min(0, duration), drawn);
            }
            long from = step.before() == NONE ? 0 : times[step.before()];
            times[index] = step.other() == NONE ? Math.addExact(from, duration) : Math.max(from, times[step.other()]);
        }
        return times;
    }

    private record Step(
            int before,
            int other,
            long planned,
            long worst,
            @Nullable Object label) {}
}
