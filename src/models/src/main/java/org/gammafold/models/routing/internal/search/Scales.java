package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Goal;

/**
 * A problem's own units, which make one set of temperatures fit all. The search counts in distance under hard windows,
 * and otherwise in lateness.
 */
final class Scales {

    /** Temperatures at the start and at the end, in typical legs. */
    private static final double HOT = 6;

    private static final double COLD = 0.12;

    /** A typical leg is the mean of those to this many nearest stops. */
    private static final int NEAREST = 5;

    private static final int SAMPLE = 200;

    /**
     * What a leg's distance is worth in legs of lateness, at the start and the end. Short routes leave slack, so distance
     * guides the search even where it hardly counts.
     */
    private static final double FIRST_PULL = 0.1;

    private static final double LAST_PULL = 0.01;

    /** So little that distance only breaks ties. */
    private static final double LEAST_PULL = 1e-4;

    /** From here on, distance that the goal does not count no longer outweighs any lateness. */
    private static final double LAST_STRETCH = 0.9;

    private final Goal goal;
    private final double legTime;
    private final double legDistance;

    Scales(RouteData data, Goal goal) {
        this.goal = goal;
        legTime = typicalLeg(data.travel(), data.tasks().size());
        legDistance = typicalLeg(data.distance(), data.tasks().size());
    }

    /** Where distance counts beside lateness, cooling goes on until it has settled too. */
    double temperature(double cooled) {
        double leg = goal.latenessWeight() == 0 ? legDistance : legTime;
        double finest = goal.distanceWeight() == 0 ? leg : Math.min(leg, distanceWorth(1) * legDistance);
        return HOT * leg * Math.pow(COLD * finest / (HOT * leg), cooled);
    }

    double latenessWorth() {
        return Math.min(1, goal.latenessWeight());
    }

    double distanceWorth(double cooled) {
        return goal.distanceWeight() == 0 && cooled > LAST_STRETCH
                ? leastDistanceWorth()
                : worthOf(FIRST_PULL * Math.pow(LAST_PULL / FIRST_PULL, cooled));
    }

    /** With this, an insertion takes a spare vehicle rather than make anybody late. */
    double leastDistanceWorth() {
        return worthOf(LEAST_PULL);
    }

    private double worthOf(double pull) {
        return goal.latenessWeight() == 0
                ? 1
                : Math.max(
                        pull * legTime / legDistance, (double) goal.distanceWeight() / (double) goal.latenessWeight());
    }

    /** Legs of 0, between stops at one address, say nothing about the scale. */
    private static double typicalLeg(Matrix matrix, int stops) {
        double sum = 0;
        int count = 0;
        for (int stop = 0; stop < stops; stop += 1 + stops / SAMPLE, count++) {
            sum += Arrays.stream(matrix.from(stop))
                    .filter(leg -> leg > 0)
                    .sorted()
                    .limit(NEAREST)
                    .average()
                    .orElse(1);
        }
        return count == 0 ? 1 : sum / count;
    }
}
