package org.gammafold.models.routing.internal.proof.plan;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Stop;

/**
 * Lateness when only due times are uncertain. A state is the clock, the nominal cost, and the deviations so far in a
 * block for each category, largest first.
 *
 * <p>Every set's extra cost is convex, never falls as a deviation grows, and treats the terms of a category alike. So it
 * is no higher for a state whose k largest deviations add up to no more, for every k and in every block. A budget needs
 * only one block of the Γ largest, and lets a lower nominal cost make up for them. Not thread-safe.
 */
final class DueTimeCosts implements RouteCosts {

    private static final int CLOCK = 0;
    private static final int NOMINAL = 1;
    private static final int FIRST = 2;
    private static final int MOST_REMEMBERED = 20_000;

    private final RouteData data;
    private final long weight;
    private final List<UncertaintySet> sets;
    private final int terms;
    private final boolean budgetsOnly;
    private final List<String> categories;
    private final int[] blockOfVisit;
    /** Where each block starts, and where the last one ends. */
    private final int[] blocks;
    /** For each target. The same deviations come up again and again, since a late visit always has its full one. */
    private final List<Map<LongBuffer, Long>> extras;

    /** Some sets depend on the number of {@code terms}, which is how many visits the finished plans serve. */
    DueTimeCosts(RouteData data, long weight, List<UncertaintySet> sets, int terms) {
        this.data = data;
        this.weight = weight;
        this.sets = sets;
        this.terms = terms;
        extras = sets.stream()
                .<Map<LongBuffer, Long>>map(unused -> new HashMap<>())
                .toList();
        budgetsOnly = sets.stream().allMatch(Budget.class::isInstance);
        List<String> ofVisits = data.tasks().stream()
                .map(task -> budgetsOnly ? Deviations.NO_CATEGORY : task.category())
                .toList();
        categories = ofVisits.stream().distinct().toList();
        blockOfVisit = ofVisits.stream().mapToInt(categories::indexOf).toArray();
        long most = budgetsOnly
                ? (long) Math.ceil(
                        sets.stream().mapToDouble(UncertaintySet::gamma).max().orElse(0))
                : terms;
        blocks = new int[categories.size() + 1];
        blocks[0] = FIRST;
        for (int block = 0; block < categories.size(); block++) {
            String category = categories.get(block);
            long uncertain = IntStream.range(0, ofVisits.size())
                    .filter(visit -> ofVisits.get(visit).equals(category) && stop(visit).dueEarlier > 0)
                    .count();
            blocks[block + 1] = blocks[block] + (int) Math.min(most, uncertain);
        }
    }

    @Override
    public long[] nothing() {
        return new long[blocks[categories.size()]];
    }

    @Override
    public long[] start(long[] ended, long clock) {
        long[] next = ended.clone();
        next[CLOCK] = clock;
        return next;
    }

    @Override
    public long[] waitUntil(long[] state, long clock) {
        return start(state, Math.max(state[CLOCK], clock));
    }

    @Override
    public long[] extend(long[] state, int from, int visit, long extra) {
        Stop stop = stop(visit);
        long arrival = state[CLOCK] + data.travel().get(from, visit);
        long lateness = Math.max(0, arrival - stop.due);
        long[] next = start(state, arrival + stop.service);
        next[NOMINAL] += weight * lateness + extra;
        long carried = Math.max(0, arrival - stop.due + stop.dueEarlier) - lateness;
        for (int i = blocks[blockOfVisit[visit]]; carried > 0 && i < blocks[blockOfVisit[visit] + 1]; i++) {
            next[i] = Math.max(state[i], carried);
            carried = Math.min(state[i], carried);
        }
        return next;
    }

    @Override
    public long[] end(long[] state, long extra) {
        long[] next = start(state, 0);
        next[NOMINAL] += extra;
        return next;
    }

    @Override
    public boolean covers(long[] first, long[] second, long allowance) {
        if (first[CLOCK] > second[CLOCK] || first[NOMINAL] > second[NOMINAL] + allowance) {
            return false;
        }
        // Rounded down to whole units of lateness, because each plan's extra cost is rounded up to them.
        long headStart = budgetsOnly ? (second[NOMINAL] + allowance - first[NOMINAL]) / weight : 0;
        for (int block = 0; block + 1 < blocks.length; block++) {
            long lead = headStart;
            for (int i = blocks[block]; i < blocks[block + 1]; i++) {
                lead += second[i] - first[i];
                if (lead < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public long rank(long[] state) {
        return withLargest(state, state.length - FIRST);
    }

    @Override
    public long value(long[] state, int target) {
        UncertaintySet set = sets.get(target);
        if (budgetsOnly && set.gamma() == Math.rint(set.gamma())) {
            return withLargest(state, (int) Math.min(set.gamma(), state.length - FIRST));
        }
        Map<LongBuffer, Long> known = extras.get(target);
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        long extra = known.computeIfAbsent(
                LongBuffer.wrap(state, FIRST, state.length - FIRST),
                unused -> set.worstCase(deviations(state)).extra());
        return Math.addExact(state[NOMINAL], Math.multiplyExact(weight, extra));
    }

    private long withLargest(long[] state, int count) {
        long sum = 0;
        for (int i = FIRST; i < FIRST + count; i++) {
            sum += state[i];
        }
        return state[NOMINAL] + weight * sum;
    }

    /** Visits that are on time or still to come count as terms of their category that cannot deviate. */
    private Deviations deviations(long[] state) {
        long[] values = new long[terms];
        String[] names = new String[terms];
        int[] listed = new int[categories.size()];
        int term = 0;
        for (int block = 0; block < categories.size(); block++) {
            for (int i = blocks[block]; i < blocks[block + 1] && state[i] > 0 && term < terms; i++) {
                values[term] = state[i];
                names[term++] = categories.get(block);
                listed[block]++;
            }
        }
        for (int visit = 0; term < terms; visit++) {
            if (listed[blockOfVisit[visit]]-- <= 0) {
                names[term++] = categories.get(blockOfVisit[visit]);
            }
        }
        return Deviations.of(values, names);
    }

    private Stop stop(int visit) {
        return data.tasks().get(visit).stop();
    }
}
