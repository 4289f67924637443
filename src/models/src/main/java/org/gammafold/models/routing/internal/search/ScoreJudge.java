package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * Judges by the user's score, which has constraints that the search does not know. It learns which level holds the
 * goal's cost, and in what units. Harder levels must never get worse, and that level is annealed.
 */
final class ScoreJudge extends Judge {

    /** How quickly the estimate of the units follows what is seen. */
    private static final double LEARNING = 1.05;

    private final PlanScore score;
    private final BitSet sinceScored;
    private double[] currentLevels = {};
    private double[] bestLevels = {};

    /** For each level, how often it has got worse when the goal's cost rose, and better when that fell. */
    private int[] agreements = {};

    private int costLevel = -1;

    /** The median of how far that level moves for one unit of the goal's cost. */
    private double unit = Double.NaN;

    ScoreJudge(Routes routes, Objective objective, Scales scales, boolean servesAll, PlanScore score) {
        super(routes, objective, scales, servesAll);
        this.score = score;
        sinceScored = routes.watch();
    }

    /** The score of the plan as it is now, or with one route replaced. */
    double[] levels(@Nullable Tour replaced) {
        sinceScored.stream().forEach(vehicle -> score.set(vehicle, routes.tours[vehicle].stops()));
        sinceScored.clear();
        if (replaced != null) {
            score.set(replaced.vehicle, replaced.stops());
            sinceScored.set(replaced.vehicle);
        }
        return score.levels();
    }

    /** The number of levels that are harder than the goal's cost. */
    int strictLevels(double[] levels) {
        return costLevel < 0 ? levels.length - 1 : costLevel;
    }

    /** What one plan costs more than another, in the units of the search and with its pull towards short routes. */
    double dearer(double[] levels, double[] before, long longer) {
        Goal goal = routes.network.goal;
        int level = strictLevels(levels);
        double perCost = 1.0 / (double) Math.max(1, goal.latenessWeight());
        double pull = objective.distanceWorth - (double) goal.distanceWeight() * perCost;
        return (before[level] - levels[level]) / (Double.isNaN(unit) ? 1 : unit) * perCost + pull * (double) longer;
    }

    @Override
    boolean goesByDetours() {
        return false;
    }

    @Override
    boolean accepts(Standing next, double allowance, double cooled) {
        if (mustServeAll() && next.left() != current.left()) {
            return next.left() < current.left();
        }
        double[] levels = levels(null);
        learn(levels, next.dearer(current, routes.network.goal));
        int strict = strictLevels(levels);
        int rules = Arrays.compare(levels, 0, strict, currentLevels, 0, strict);
        if (rules != 0) {
            return rules > 0;
        }
        if (levels[strict] == currentLevels[strict] && !Arrays.equals(levels, currentLevels)) {
            return Arrays.compare(levels, currentLevels) > 0;
        }
        return dearer(levels, currentLevels, next.distance() - current.distance()) < allowance;
    }

    @Override
    boolean isBest() {
        currentLevels = levels(null);
        boolean better = (mustServeAll() && current.left() != best.left())
                ? current.left() < best.left()
                : Arrays.compare(currentLevels, bestLevels) > 0;
        if (better || improvements == 0) {
            bestLevels = currentLevels;
        }
        return better;
    }

    private void learn(double[] levels, double dearer) {
        if (dearer == 0) {
            return;
        }
        agreements = Arrays.copyOf(agreements, levels.length);
        int level = strictLevels(levels);
        for (int other = 0; other < levels.length; other++) {
            agreements[other] += Math.signum(currentLevels[other] - levels[other]) == Math.signum(dearer) ? 1 : 0;
        }
        for (int other = 0; other < levels.length; other++) {
            level = agreements[other] > agreements[level] + 10 ? other : level;
        }
        costLevel = level;
        double ratio = Math.abs((currentLevels[level] - levels[level]) / dearer);
        if (ratio > 0) {
            unit = Double.isNaN(unit) ? ratio : Math.max(unit / LEARNING, Math.min(unit * LEARNING, ratio));
        }
    }
}
