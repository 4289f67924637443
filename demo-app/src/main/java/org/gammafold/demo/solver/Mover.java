package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.plan.Plan;
import org.gammafold.timefold.RobustSolver;

/** Puts one trip on a vehicle, at its best place there, and leaves every other trip on its vehicle and in its order. */
@Singleton
public final class Mover {

    /** How many other stops a moved patient may ride through. */
    private static final int MOST_STOPS_BETWEEN = 6;

    private final RobustSolver<Schedule> solver;

    Mover(RobustSolver<Schedule> solver) {
        this.solver = solver;
    }

    /** The plan after the move. In the situation, the trip must be pinned to the vehicle. */
    public Plan move(Situation situation, Plan plan, String trip, String vehicle) {
        Routes others = Routes.of(plan).without(List.of(trip));
        Schedule schedule = situation.schedule(Aim.robust(situation.gamma()), others, Map.of());
        List<Visit> own = schedule.visits.stream()
                .filter(visit ->
                        visit.trip.id().equals(trip) && situation.past().isOpen(visit.trip))
                .toList();
        if (own.isEmpty()) {
            throw Refusal.invalid(
                    "Trip %s cannot be moved: it has begun, is cancelled, has no time yet or is not on the map.", trip);
        }
        Crew crew = schedule.crews.stream()
                .filter(each -> each.id.equals(vehicle))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.invalid("%s can take no more trips today. Choose another vehicle.", vehicle));
        if (!crew.vehicle.fits(own.get(0).trip)) {
            throw Refusal.invalid(
                    "%s is not equipped for trip %s, or has too few places. Choose another vehicle.", vehicle, trip);
        }
        List<Visit> best = null;
        HardMediumSoftLongScore bestScore = null;
        for (List<Visit> route : insertions(crew, own)) {
            crew.visits = route;
            HardMediumSoftLongScore score =
                    Planner.score(solver, new Schedule(List.of(crew), route, schedule.robustness));
            if (score.isFeasible() && (bestScore == null || score.compareTo(bestScore) > 0)) {
                best = route;
                bestScore = score;
            }
        }
        if (best == null) {
            throw Refusal.invalid(
                    "Trip %s does not fit into the shift and the break of %s. Move one of its trips away first.",
                    trip, vehicle);
        }
        return new PlanWriter(situation, others.with(vehicle, best)).simulated().write(plan.kind());
    }

    private static List<List<Visit>> insertions(Crew crew, List<Visit> own) {
        var routes = new ArrayList<List<Visit>>();
        for (int first = crew.riders; first <= crew.visits.size(); first++) {
            for (int last = first;
                    last <= Math.min(crew.visits.size(), own.size() == 1 ? first : first + MOST_STOPS_BETWEEN);
                    last++) {
                var route = new ArrayList<>(crew.visits);
                route.addAll(last, own.subList(1, own.size()));
                route.add(first, own.get(0));
                routes.add(route);
            }
        }
        return routes;
    }
}
