package org.gammafold.core.risk;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The observations of one day, and what it would have taken to be ready for them. */
final class PastDay {

    /** Keeps a rounding error from counting as an overrun that is left uncovered. */
    private static final double EXACTNESS = 1 - 1e-12;

    private final List<Observation> observations;
    private final Collection<List<Observation>> routes;

    PastDay(List<Observation> observations) {
        this.observations = observations;
        this.routes =
                observations.stream().collect(groupingBy(Observation::route)).values();
    }

    List<Observation> observations() {
        return observations;
    }

    /** The least Γ whose largest deviations add up to the overruns, on every route; infinite if all fall short. */
    double neededGamma(ToDoubleFunction<Observation> deviation) {
        double needed = 0;
        for (List<Observation> route : routes) {
            needed = Math.max(needed, neededGamma(route, deviation));
        }
        return needed;
    }

    private static double neededGamma(List<Observation> route, ToDoubleFunction<Observation> deviation) {
        double left = overrun(route) * EXACTNESS;
        if (left == 0) {
            return 0;
        }
        double[] ascending = route.stream().mapToDouble(deviation).sorted().toArray();
        for (int used = 0; used < ascending.length; used++) {
            double next = ascending[ascending.length - 1 - used];
            if (next >= left) {
                return used + left / next;
            }
            left -= next;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The least factor on the deviations at which all of them together add up to the overruns, on every route. */
    double neededStretch(ToDoubleFunction<Observation> deviation) {
        return routes.stream()
                .filter(route -> overrun(route) > 0)
                .mapToDouble(route ->
                        overrun(route) / route.stream().mapToDouble(deviation).sum())
                .max()
                .orElse(0);
    }

    private static double overrun(List<Observation> route) {
        return route.stream().mapToDouble(Observation::overrun).sum();
    }
}
