package org.gammafold.core.risk;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;

/**
 * Deviations and a Γ, estimated from planned and actual durations.
 *
 * <p>A day is <em>covered</em> if, on each of its routes, the Γ largest deviations add up to at least the overruns. Time
 * gained elsewhere does not count, because waiting often uses it up. The first three quarters of the days give the
 * estimate; the last quarter is held out to test it.
 */
public final class Calibration {

    private static final int LEAST_FITTED_DAYS = 15;

    private final List<PastDay> days;
    private final int fittedDays;
    private final DeviationEstimate estimate;
    private final double gamma;

    private Calibration(List<PastDay> days, double share) {
        this.days = days;
        fittedDays = days.size() - days.size() / 4;
        List<PastDay> fitted = days.subList(0, fittedDays);
        DeviationEstimate spanned = DeviationEstimate.of(fitted);
        double stretch = needed(fitted, share, day -> day.neededStretch(spanned::deviation));
        if (!Double.isFinite(stretch)) {
            throw new IllegalArgumentException("Too many days have a route that took time although all its planned"
                    + " durations are 0, so no deviation covers them. Fill in the planned durations.");
        }
        estimate = spanned.stretched(Math.max(1, stretch));
        gamma = Ranks.roundUp(needed(fitted, share, day -> day.neededGamma(estimate::deviation)), 10);
    }

    /**
     * Calibrates to a history.
     *
     * @param history the observations, oldest day first; days count in the order in which they first appear
     * @param share the share of days to cover, from 0.5 to 0.999
     * @throws IllegalArgumentException if there are too few days or overruns; the message says how many it takes
     */
    public static Calibration of(List<Observation> history, double share) {
        if (!(share >= 0.5 && share <= 0.999)) {
            throw new IllegalArgumentException(
                    "The share of days to cover (%s) must be from 0.5 to 0.999, such as 0.9 for 90 %%."
                            .formatted(share));
        }
        List<PastDay> days =
                history.stream().collect(groupingBy(Observation::day, LinkedHashMap::new, toList())).values().stream()
                        .map(PastDay::new)
                        .toList();
        int fitted = Math.max(LEAST_FITTED_DAYS, Ranks.covering(share / (1 - share), 1));
        int least = fitted + fitted / 3;
        if (days.size() < least) {
            throw new IllegalArgumentException(
                    "The history has %d days, and it takes %d to cover a share of %s and test that. Add more days%s."
                            .formatted(
                                    days.size(),
                                    least,
                                    share,
                                    fitted > LEAST_FITTED_DAYS ? ", or cover a smaller share" : ""));
        }
        return new Calibration(days, share);
    }

    /** The ⌈(n + 1) share⌉-th smallest need of n days: the rank that one more day stays within with that chance. */
    private static double needed(List<PastDay> days, double share, ToDoubleFunction<PastDay> need) {
        double[] ascending = days.stream().mapToDouble(need).sorted().toArray();
        return ascending[Math.min(days.size(), Ranks.covering(share, days.size() + 1)) - 1];
    }

    /** The least Γ, in tenths, that covers the share of days. Use it with these deviations only. */
    public double gamma() {
        return gamma;
    }

    /**
     * The deviation as a share of the planned duration: 0.4 means up to 40 % longer. It spans nine in ten overruns, or
     * more if no Γ would cover the days otherwise.
     */
    public double deviation() {
        return estimate.overall();
    }

    /** The deviation of each kind with at least ten overruns. The other kinds take {@link #deviation}. */
    public NavigableMap<String, Double> deviationByKind() {
        return estimate.byKind();
    }

    /** How many of the days behind the estimate are covered. */
    public Chance fittedCoverage() {
        return coverage(days.subList(0, fittedDays));
    }

    /** How many of the held-out days are covered. Well below the share that was asked for, times have changed. */
    public Chance heldOutCoverage() {
        return coverage(days.subList(fittedDays, days.size()));
    }

    private Chance coverage(List<PastDay> tested) {
        long covered = tested.stream()
                .filter(day -> Ranks.roundUp(day.neededGamma(estimate::deviation), 10) <= gamma)
                .count();
        return new Chance((int) covered, tested.size());
    }

    /** The law that resamples all days of the history, for plans that state these deviations. */
    public Law law() {
        return Law.resampledDays(days.stream()
                .map(day -> day.observations().stream()
                        .filter(observation -> observation.planned() > 0)
                        .mapToDouble(observation ->
                                (observation.actual() - observation.planned()) / estimate.deviation(observation))
                        .toArray())
                .filter(shares -> shares.length > 0)
                .toList());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "gamma %s at deviation %s covers %s of the held-out days",
                gamma,
                deviation(),
                heldOutCoverage());
    }
}
