package org.gammafold.core.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Plays days on a plan whose terms do not affect each other: costs that add up, and loads that must stay within limits.
 * Delays along a route do affect each other; the routing model simulates those. Not thread-safe.
 */
public final class TermSimulation {

    private final List<Term> costs = new ArrayList<>();
    private final Map<String, Limit> limits = new LinkedHashMap<>();

    /** A simulation without any term. */
    public TermSimulation() {}

    /** Adds terms to the plan's cost. A reward is a negative cost. */
    public TermSimulation cost(List<Term> terms) {
        costs.addAll(terms);
        return this;
    }

    /** Adds terms whose sum must not exceed a capacity, under a name that no other limit has. */
    public TermSimulation limit(String name, List<Term> terms, long capacity) {
        if (limits.putIfAbsent(name, new Limit(List.copyOf(terms), capacity)) != null) {
            throw new IllegalArgumentException("Two limits are called \"%s\". Give each its own name.".formatted(name));
        }
        return this;
    }

    /** Plays the days, at most {@link Law#MAX_DAYS}. The same seed gives the same result. */
    public Result run(Law law, int days, long seed) {
        var cost = new Outcomes.Recorder();
        var broken = new Outcomes.Recorder();
        var excesses = new LinkedHashMap<String, Outcomes.Recorder>();
        law.play(days, seed, day -> {
            cost.add(total(costs, day));
            int brokenToday = 0;
            for (var entry : limits.entrySet()) {
                Limit limit = entry.getValue();
                long excess = Math.max(0, Math.subtractExact(total(limit.terms(), day), limit.capacity()));
                excesses.computeIfAbsent(entry.getKey(), unused -> new Outcomes.Recorder())
                        .add(excess);
                brokenToday += Long.signum(excess);
            }
            broken.add(brokenToday);
        });
        var byLimit = new LinkedHashMap<String, Outcomes>();
        excesses.forEach((name, excess) -> byLimit.put(name, excess.outcomes()));
        return new Result(cost.outcomes(), broken.outcomes(), Collections.unmodifiableMap(byLimit));
    }

    private static long total(List<Term> terms, SimulatedDay day) {
        long total = 0;
        try {
            for (Term term : terms) {
                long drawn = day.draw(Math.subtractExact(term.worst(), term.nominal()));
                total = Math.addExact(total, Math.addExact(term.nominal(), drawn));
            }
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("A simulated sum does not fit in a long. Use a coarser unit.", e);
        }
        return total;
    }

    private record Limit(List<Term> terms, long capacity) {}

    /**
     * One uncertain cost or load.
     *
     * @param nominal its value as planned
     * @param worst its value with the full deviation, at least the nominal one
     */
    public record Term(long nominal, long worst) {

        public Term {
            if (worst < nominal) {
                throw new IllegalArgumentException(("The worst value (%d) of a term is below its nominal value (%d)."
                                + " Give the whole value when things go wrong, not the deviation.")
                        .formatted(worst, nominal));
            }
        }
    }

    /**
     * What the days brought.
     *
     * @param cost the sum of the cost terms
     * @param brokenLimits how many limits were broken on a day
     * @param excess by how much each limit was exceeded, by name; {@code chanceAbove(0)} is the chance that it breaks
     */
    public record Result(Outcomes cost, Outcomes brokenLimits, Map<String, Outcomes> excess) {

        /** How often every limit held. */
        public Chance allLimitsHold() {
            return brokenLimits.chanceAbove(0).complement();
        }
    }
}
