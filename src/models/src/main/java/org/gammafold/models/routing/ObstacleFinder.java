package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.Obstacle.Reason;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.WorstStarts;

/** Tries each visit on each vehicle, alone but for the pinned stops. */
final class ObstacleFinder<V, S> {

    private final RouteReader<V, S, ?> reader;
    private final Goal.Kind kind;
    private final Robustness robustness;

    ObstacleFinder(RouteReader<V, S, ?> reader, Goal.Kind kind, Robustness robustness) {
        this.reader = reader;
        this.kind = kind;
        this.robustness = robustness;
    }

    List<Obstacle<S>> find(List<V> vehicles, List<S> visits) {
        return visits.stream()
                .flatMap(visit -> closest(vehicles, visit).stream())
                .toList();
    }

    private Optional<Obstacle<S>> closest(List<V> vehicles, S visit) {
        var obstacles = new ArrayList<>(List.of(new Obstacle<>(visit, Reason.NO_VEHICLE, 0)));
        for (V vehicle : vehicles) {
            Optional<Obstacle<S>> obstacle = check(vehicle, visit);
            if (obstacle.isEmpty()) {
                return obstacle;
            }
            obstacles.add(obstacle.get());
        }
        return obstacles.stream()
                .max(Comparator.<Obstacle<S>, Reason>comparing(Obstacle::reason).thenComparing(each -> -each.excess()));
    }

    private Optional<Obstacle<S>> check(V vehicle, S visit) {
        List<S> own = reader.visits(vehicle);
        int pinned = reader.accessors().pinnedCount.applyAsInt(vehicle);
        var visits = new ArrayList<>(own.subList(0, Math.min(pinned, own.size())));
        if (visits.contains(visit)) {
            return Optional.empty();
        }
        if (pinned > own.size() || !reader.accessors().canServe.test(vehicle, visit)) {
            return Optional.of(new Obstacle<>(visit, Reason.NO_VEHICLE, 0));
        }
        visits.add(visit);
        boolean hard = kind == Goal.Kind.HARD_WINDOWS;
        var worst =
                new WorstStarts(reader.itinerary(vehicle, visits).under(kind), hard ? Budgets.delays(robustness) : 0);
        return over(visit, Reason.CAPACITY, reader.worstLoad(visits, robustness) - reader.capacity(vehicle))
                .or(() -> over(visit, Reason.TIME_WINDOW, hard ? worst.overdue[pinned] : 0))
                .or(() -> over(visit, Reason.SHIFT_END, worst.overtime()));
    }

    private Optional<Obstacle<S>> over(S visit, Reason reason, long excess) {
        return excess > 0 ? Optional.of(new Obstacle<>(visit, reason, excess)) : Optional.empty();
    }
}
