package org.gammafold.models.routing.internal.objective;

import java.util.Arrays;
import java.util.Comparator;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Tour;
import org.gammafold.models.routing.internal.tour.Violation;

/** Asks the rules about a tour, and about a job that might join it. */
public final class Appraiser {

    private final Network network;
    private final Objective objective;
    private final Rule[] rules;
    private final Rule[] flatRules;
    private final boolean ordered;

    public Appraiser(Objective objective) {
        this.objective = objective;
        network = objective.network;
        rules = network.data.rules().stream()
                .sorted(Comparator.comparing(rule -> !rule.isHard()))
                .toArray(Rule[]::new);
        flatRules = Arrays.stream(rules).filter(rule -> !rule.dependsOnOrder()).toArray(Rule[]::new);
        ordered = flatRules.length < rules.length;
    }

    /** Whether a place that keeps the times and the load must still be tried out. */
    public boolean needsTrials() {
        return ordered;
    }

    /** Whether a rule of this hardness may be mended by more stops. */
    public boolean hasMendable(boolean hard) {
        return Arrays.stream(rules).anyMatch(rule -> rule.isHard() == hard && rule.mayBeMendedByMoreStops());
    }

    /** What is saved if a vehicle stays unused. */
    public long fixedCost(int vehicle) {
        return Arrays.stream(flatRules)
                .mapToLong(rule -> rule.fixedCost(network.data.idle().get(vehicle)))
                .sum();
    }

    /** What a job costs on a tour, wherever on it. */
    public double base(Tour tour, int job, int second) {
        long driven = network.rideDistance[job] + (second == Jobs.NONE ? 0 : network.rideDistance[second]);
        long cost = 0;
        for (Rule rule : flatRules) {
            cost += rule.added(tour.route, objective.stops[job], second == Jobs.NONE ? null : objective.stops[second]);
        }
        return objective.distanceWorth * (double) driven + objective.ruleWorth * (double) cost;
    }

    /** Brings a refreshed tour's schedule, violation and cost up to date. */
    public Tour appraise(Tour tour) {
        if (!tour.appraised) {
            appraise(tour, Double.POSITIVE_INFINITY);
        }
        return tour;
    }

    /** Returns false, with the tour half appraised, as soon as its strain is known to be over the limit. */
    public boolean appraise(Tour tour, double mostStrain) {
        Itinerary route = ordered ? tour.route.schedule(network.goal.kind(), network.gamma) : tour.route;
        tour.scheduled = route;
        Violation violation = tour.violation;
        violation.set(tour.byLoad.total, tour.byLoad.certain);
        int rule = 0;
        for (; rule < rules.length && rules[rule].isHard(); rule++) {
            long amount = rules[rule].of(route);
            violation.add(amount, amount);
            if (amount > 0 && violation.strain() > mostStrain) {
                return false;
            }
        }
        if (route.hasBreak() || route.keepsPromises()) {
            objective.violation(route, violation);
        } else {
            violation.add(tour.byTime.total, tour.byTime.certain);
        }
        if (violation.strain() > mostStrain) {
            return false;
        }
        tour.ruleCost = 0;
        for (; rule < rules.length; rule++) {
            tour.ruleCost += rules[rule].of(route);
        }
        tour.route.days = route.days;
        tour.appraised = true;
        return true;
    }

    /** What one appraised tour costs more than another, with the lateness estimated. */
    public double dearer(Tour after, Tour before) {
        return objective.distanceWorth * (double) (after.route.distance - before.route.distance)
                + objective.ruleWorth * (double) (after.ruleCost - before.ruleCost)
                + (ordered ? objective.estimate(after.scheduled) - objective.estimate(before.scheduled) : 0);
    }
}
