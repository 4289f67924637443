package org.gammafold.models.routing;

import java.util.stream.Stream;
import org.gammafold.models.routing.internal.schedule.Goal;

/** What a routing plan minimises, and which of its times are hard. Skills, capacity and shifts are always hard. */
public final class RouteGoal {

    /** Distance. Windows and shift ends hold when up to Γ things go wrong on each route. */
    public static final RouteGoal DISTANCE = new RouteGoal(new Goal(Goal.Kind.HARD_WINDOWS, 0, 1));

    /**
     * Total lateness when only due times are uncertain, with one uncertainty set for the fleet. Vehicles never wait.
     * This is the patient-transport model of Adelhütte and Liers.
     */
    public static final RouteGoal DUE_TIME_LATENESS = new RouteGoal(new Goal(Goal.Kind.DUE_TIMES, 1, 0));

    /** The true worst total lateness when up to Γ things go wrong in the whole fleet, and delays carry on. */
    public static final RouteGoal FLEET_LATENESS = new RouteGoal(new Goal(Goal.Kind.FLEET_LATENESS, 1, 0));

    /** The true worst total lateness when up to Γ things go wrong on each route, and delays carry on. */
    public static final RouteGoal ROUTE_LATENESS = new RouteGoal(new Goal(Goal.Kind.ROUTE_LATENESS, 1, 0));

    private final Goal goal;

    private RouteGoal(Goal goal) {
        this.goal = goal;
    }

    /**
     * A lateness goal that counts distance too: cost = latenessWeight × lateness + distance. A weight above any plan's
     * distance puts lateness strictly first.
     */
    public RouteGoal thenDistance(long latenessWeight) {
        if (goal.kind() == Goal.Kind.HARD_WINDOWS) {
            throw new IllegalStateException("DISTANCE has hard windows, so no lateness to weigh. Use a lateness goal.");
        }
        if (latenessWeight < 1 || latenessWeight > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "The lateness weight (%d) must be between 1 and %d.".formatted(latenessWeight, Integer.MAX_VALUE));
        }
        return new RouteGoal(new Goal(goal.kind(), latenessWeight, 1));
    }

    Goal goal() {
        return goal;
    }

    static RouteGoal parse(String name) {
        int star = name.indexOf('*');
        String base = star < 0 ? name : name.substring(0, star);
        RouteGoal goal = Stream.of(DISTANCE, DUE_TIME_LATENESS, FLEET_LATENESS, ROUTE_LATENESS)
                .filter(known -> known.toString().equals(base) && name.matches("\\w+(\\*\\d{1,10})?"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The routing goal (" + name + ") is unknown."
                        + " Use DISTANCE, DUE_TIME_LATENESS, FLEET_LATENESS or ROUTE_LATENESS."));
        return star < 0 ? goal : goal.thenDistance(Long.parseLong(name.substring(star + 1)));
    }

    /** The constant's name, followed for {@code thenDistance(100)} by {@code *100}. */
    @Override
    public String toString() {
        String name =
                switch (goal.kind()) {
                    case HARD_WINDOWS -> "DISTANCE";
                    case DUE_TIMES -> "DUE_TIME_LATENESS";
                    case FLEET_LATENESS, ROUTE_LATENESS -> goal.kind().name();
                };
        return goal.latenessWeight() > 0 && goal.distanceWeight() > 0 ? name + "*" + goal.latenessWeight() : name;
    }
}
