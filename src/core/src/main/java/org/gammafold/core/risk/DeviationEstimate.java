package org.gammafold.core.risk;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Deviations as shares of the planned duration: one for each kind with enough overruns, and one for the rest. */
record DeviationEstimate(double overall, NavigableMap<String, Double> byKind) {

    private static final int LEAST_OVERRUNS = 10;

    /** The share of the overruns that a deviation spans. The largest of all would let one breakdown set it. */
    private static final double SPANNED = 0.9;

    static DeviationEstimate of(List<PastDay> days) {
        List<Observation> overruns = days.stream()
                .flatMap(day -> day.observations().stream())
                .filter(observation -> observation.planned() > 0 && observation.overrun() > 0)
                .toList();
        if (overruns.size() < LEAST_OVERRUNS) {
            throw new IllegalArgumentException(
                    ("Only %d durations in the first %d days took longer than planned, and it"
                                    + " takes %d to estimate a deviation. Add more days. If overruns stay this rare, the planned"
                                    + " durations already hold a reserve.")
                            .formatted(overruns.size(), days.size(), LEAST_OVERRUNS));
        }
        var byKind = new TreeMap<String, Double>();
        overruns.stream().collect(groupingBy(Observation::kind)).forEach((kind, ofKind) -> {
            if (!kind.isEmpty() && ofKind.size() >= LEAST_OVERRUNS) {
                byKind.put(kind, span(ofKind));
            }
        });
        return new DeviationEstimate(span(overruns), byKind);
    }

    private static double span(List<Observation> overruns) {
        double[] shares = overruns.stream()
                .mapToDouble(observation -> observation.overrun() / observation.planned())
                .sorted()
                .toArray();
        return shares[Ranks.covering(SPANNED, shares.length) - 1];
    }

    /** Every share times a factor, rounded up to a whole percent. */
    DeviationEstimate stretched(double factor) {
        var stretched = new TreeMap<String, Double>();
        byKind.forEach((kind, share) -> stretched.put(kind, wholePercent(share * factor)));
        return new DeviationEstimate(wholePercent(overall * factor), Collections.unmodifiableNavigableMap(stretched));
    }

    private static double wholePercent(double share) {
        return Math.max(0.01, Ranks.roundUp(share, 100));
    }

    double deviation(Observation observation) {
        return observation.planned() * byKind.getOrDefault(observation.kind(), overall);
    }
}
