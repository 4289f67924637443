package org.gammafold.models.routing.internal.proof.plan;

import java.util.Arrays;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.problem.RouteData.Task;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;

/**
 * How many mishaps matter to a problem at one robustness: its budgets, but no more than can happen.
 *
 * @param windows on each route, for hard windows and shift ends
 * @param demands on each route, for its capacity
 * @param lateness for lateness where delays carry on
 */
public record MishapCounts(int windows, int demands, int lateness) {

    public static MishapCounts of(RouteData data, Goal goal, Robustness robustness) {
        int uncertain = (int)
                data.tasks().stream().filter(task -> task.extraDemand() > 0).count();
        int demands = uncertain > 0 && canOverload(data) ? Math.min(uncertain, Budgets.demands(robustness)) : 0;
        return switch (goal.kind()) {
            case HARD_WINDOWS -> new MishapCounts(delays(data, robustness), demands, 0);
            case DUE_TIMES -> new MishapCounts(0, demands, 0);
            case FLEET_LATENESS, ROUTE_LATENESS -> new MishapCounts(0, demands, delays(data, robustness));
        };
    }

    /** Whether some vehicle could not take every visit's highest demand. */
    public static boolean canOverload(RouteData data) {
        long all = 0;
        for (Task task : data.tasks()) {
            all = Math.min(Long.MAX_VALUE / 2, all + task.demand() + task.extraDemand());
        }
        long load = all;
        return data.carriers().stream().anyMatch(carrier -> carrier.capacity() < load);
    }

    private static int delays(RouteData data, Robustness robustness) {
        int possible = data.carriers().stream().anyMatch(carrier -> hasSlowLeg(data, carrier.endDepot())) ? 1 : 0;
        for (int visit = 0; visit < data.tasks().size(); visit++) {
            possible += data.tasks().get(visit).stop().mishaps() + (hasSlowLeg(data, visit) ? 1 : 0);
        }
        return Math.min(possible, Budgets.delays(robustness));
    }

    private static boolean hasSlowLeg(RouteData data, int to) {
        return Arrays.stream(data.delay().to(to)).anyMatch(delay -> delay > 0);
    }

    /** Whether the same plans are feasible under both. */
    public boolean allowsSameAs(MishapCounts other) {
        return windows == other.windows && demands == other.demands;
    }

    public boolean isAtMost(MishapCounts other) {
        return windows <= other.windows && demands <= other.demands && lateness <= other.lateness;
    }
}
