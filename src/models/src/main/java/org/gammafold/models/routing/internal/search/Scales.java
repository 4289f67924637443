package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.tour.Network;

/**
 * A problem's own units, which make one set of temperatures fit all. The search counts in distance under hard windows,
 * and otherwise in lateness.
 */
final class Scales {

    /** Temperatures at the start and at the end, in typical legs. */
    private static final double HOT = 8;

    private static final double COLD = 0.12;

    /**
     * A large plan that gets fewer steps than this for each stop would not settle again after the full heat, so it starts
     * cooler.
     */
    private static final double STEPS_FOR_HOT = 2000;

    private static final double COOLER = 0.7;

    /** A typical leg is the mean of those to this many nearest stops. */
    private static final int NEAREST_FOR_SCALE = 5;

    private static final int SAMPLE = 200;

    /**
     * What a leg's distance is worth in legs of lateness, at the start and the end. Short routes leave slack, so distance
     * guides the search even where it hardly counts.
     */
    private static final double FIRST_PULL = 0.1;

    private static final double LAST_PULL = 0.01;

    /** So little that distance only breaks ties. */
    private static final double LEAST_PULL = 1e-4;

    /** From here on, what the goal does not count no longer outweighs any lateness. */
    private static final double LAST_STRETCH = 0.9;

    /** The same where rules have costs, which can be so large that it takes a while to undo their pull. */
    private static final double LAST_STRETCH_WITH_COSTS = 0.8;

    /** What a unit of broken time is worth in units of driving time, at the start and at the end. */
    private static final double FIRST_STRAIN = 1;

    private static final double LAST_STRAIN = 30;

    private final Goal goal;
    private final double legTime;
    private final double legDistance;
    private final double lastStretch;
    private final int stops;

    Scales(Network network, Neighbours neighbours) {
        goal = network.goal;
        stops = network.size();
        legTime = typicalLeg(network.travel, network.size(), neighbours);
        legDistance = typicalLeg(network.distance, network.size(), neighbours);
        if (network.data.rules().stream().anyMatch(rule -> !rule.isHard())) {
            lastStretch = LAST_STRETCH_WITH_COSTS;
        } else {
            lastStretch = goal.distanceWeight() == 0 ? LAST_STRETCH : 1;
        }
    }

    /** A typical leg in the units of the search. */
    double leg() {
        return goal.latenessWeight() == 0 ? legDistance : legTime;
    }

    double legDistance() {
        return legDistance;
    }

    /**
     * Where distance counts beside lateness, cooling goes on until it has settled too.
     *
     * @param steps how many the whole cooling is expected to take
     */
    double temperature(double cooled, double steps) {
        double heat = stops <= Scout.LARGE ? 1 : Math.pow(Math.min(1, steps / stops / STEPS_FOR_HOT), COOLER);
        double hot = Math.max(2 * COLD, HOT * heat) * leg();
        double finest = goal.distanceWeight() == 0 ? leg() : Math.min(leg(), distanceWorth(1) * legDistance);
        return hot * Math.pow(COLD * finest / hot, cooled);
    }

    double latenessWorth() {
        return Math.min(1, goal.latenessWeight());
    }

    double strainWorth(double cooled) {
        return leg() / legTime * FIRST_STRAIN * Math.pow(LAST_STRAIN / FIRST_STRAIN, cooled);
    }

    /** Sets what distance and the rules' costs are worth, when this share of the cooling is done. */
    void weigh(Objective objective, double cooled) {
        objective.distanceWorth = distanceWorth(cooled);
        objective.ruleWorth = goal.distanceWeight() == 0 ? 1 : objective.distanceWorth;
    }

    /** With these worths, an insertion takes a spare vehicle rather than make anybody late. */
    void weighLatenessFirst(Objective objective) {
        weigh(objective, Double.POSITIVE_INFINITY);
    }

    private double distanceWorth(double cooled) {
        double pull = cooled > lastStretch ? LEAST_PULL : FIRST_PULL * Math.pow(LAST_PULL / FIRST_PULL, cooled);
        if (goal.latenessWeight() == 0) {
            return 1;
        }
        double own = (double) goal.distanceWeight() / (double) goal.latenessWeight();
        return cooled > lastStretch && own > 0 ? own : Math.max(pull * legTime / legDistance, own);
    }

    /** Legs of 0, between stops at one address, say nothing about the scale. */
    private static double typicalLeg(Matrix matrix, int stops, Neighbours neighbours) {
        return IntStream.iterate(0, stop -> stop < stops, stop -> stop + 1 + stops / SAMPLE)
                .mapToDouble(stop -> shortest(
                                Arrays.stream(neighbours.of(stop, false)).map(other -> matrix.get(stop, other)))
                        .orElseGet(
                                () -> shortest(Arrays.stream(matrix.from(stop))).orElse(1)))
                .average()
                .orElse(1);
    }

    private static OptionalDouble shortest(IntStream legs) {
        return legs.filter(leg -> leg > 0).sorted().limit(NEAREST_FOR_SCALE).average();
    }
}
