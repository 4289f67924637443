package org.gammafold.models.routing.internal.proof.plan;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.problem.RouteData.Carrier;
import org.gammafold.models.routing.internal.problem.RouteData.Task;
import org.gammafold.models.routing.internal.schedule.Goal;

/** Checks that no clock, load or cost that a proof adds up can overflow. */
public final class NumberRange {

    static final long LARGEST = 1_000_000_000_000_000_000L;

    private NumberRange() {}

    /** Why there can be no proof for these numbers; empty if there can. */
    public static Optional<String> obstacle(FleetProblem fleet, Goal goal) {
        RouteData data = fleet.data;
        // Pricing may come to the same visit again and again, so every step counts as the largest.
        double steps = data.tasks().size() + 2.0;
        double load = steps * most(data, task -> (double) task.demand() + (double) task.extraDemand());
        double stay = most(
                data,
                task -> (double) task.stop().service
                        + (double) task.stop().serviceDelay
                        + (double) task.stop().rideDelay);
        double clock = Math.max(mostOfShifts(data), most(data, task -> task.stop().ready))
                + steps * (stay + longest(data, data.travel()) + longest(data, data.delay()));
        double lateness = most(data, task -> Math.max(0, clock - task.stop().due + task.stop().dueEarlier));
        double cost =
                steps * goal.latenessWeight() * lateness + (double) fleet.greatestDistance * goal.distanceWeight();
        return tooLarge("load", load).or(() -> tooLarge("clock", clock)).or(() -> tooLarge("cost", cost));
    }

    /** The greatest value of any visit. */
    static double most(RouteData data, ToDoubleFunction<Task> value) {
        return data.tasks().stream().mapToDouble(value).max().orElse(0);
    }

    private static double mostOfShifts(RouteData data) {
        return data.carriers().stream()
                .map(Carrier::shift)
                .flatMapToDouble(shift -> DoubleStream.of((double) shift.start(), (double) shift.resume()))
                .max()
                .orElse(0);
    }

    private static double longest(RouteData data, Matrix legs) {
        return IntStream.concat(
                        IntStream.range(0, data.tasks().size()),
                        data.carriers().stream().mapToInt(Carrier::endDepot).distinct())
                .flatMap(node -> Arrays.stream(legs.to(node)))
                .max()
                .orElse(0);
    }

    private static Optional<String> tooLarge(String name, double value) {
        return value < LARGEST
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "A route's %s could reach %.2g, and proofs are given only below 1e18. Use a coarser unit.",
                        name,
                        value));
    }
}
