package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Places;
import org.jspecify.annotations.Nullable;

/**
 * Lets the user's score judge a place. Serving one more job raises the harder levels by an amount that the search is not
 * told, so a place counts as breaking something if it raises them less than the best places of the last few jobs did.
 */
final class ScoreTrial extends Trial {

    /** For how many jobs the best gain is remembered. */
    private static final int MEMORY = 16;

    private final ScoreJudge judge;

    /** For required jobs, optional jobs, and riders on board. */
    private final Gain[] gains = {new Gain(), new Gain(), new Gain()};

    private double @Nullable [] before;
    private double @Nullable [] bestGain;

    ScoreTrial(ScoreJudge judge, Appraiser appraiser) {
        super(judge.routes, judge.objective, appraiser);
        this.judge = judge;
    }

    @Override
    boolean isNeeded() {
        return true;
    }

    @Override
    boolean isOpaque() {
        return true;
    }

    @Override
    void begin(int job) {
        before = null;
        bestGain = null;
    }

    @Override
    void run(int job, Places place, boolean fits, double mostBreach) {
        super.run(job, place, fits, fits ? 0 : Double.MAX_VALUE);
        if (breach == HOPELESS) {
            return;
        }
        double[] base = before == null ? judge.levels(null) : before;
        before = base;
        double[] levels = judge.levels(tried);
        double[] gain = new double[judge.strictLevels(levels)];
        Arrays.setAll(gain, level -> levels[level] - base[level]);
        if (bestGain == null || Arrays.compare(gain, bestGain) > 0) {
            bestGain = gain;
        }
        breach = gainOf(job).shortfall(gain);
        cost = judge.dearer(levels, base, tried.route.distance - routes.tours[place.vehicle].route.distance);
    }

    @Override
    void end(int job) {
        if (bestGain != null) {
            gainOf(job).remember(bestGain);
        }
    }

    private Gain gainOf(int job) {
        Jobs jobs = routes.network.jobs;
        return gains[jobs.home(job) != Jobs.NONE ? 2 : jobs.isOptional(job) ? 1 : 0];
    }

    /** What serving a job usually adds to the harder levels. */
    private static final class Gain {

        /** A harder level outweighs a softer one by this much. */
        private static final double LEVEL = 1e9;

        private final double[][] recent = new double[MEMORY][];
        private int count;
        private double[] usual = {};

        double shortfall(double[] gain) {
            double sum = 0;
            for (int level = 0; level < gain.length; level++) {
                sum = sum * LEVEL + (level < usual.length ? usual[level] : 0) - gain[level];
            }
            return sum;
        }

        /** The usual gain is the third best, since a place that happens to mend something gains more. */
        void remember(double[] gain) {
            recent[count++ % MEMORY] = gain;
            double[][] sorted = Arrays.copyOf(recent, Math.min(count, MEMORY));
            Arrays.sort(sorted, (one, other) -> Arrays.compare(other, one));
            usual = sorted[sorted.length / 6];
            count = count == 2 * MEMORY ? MEMORY : count;
        }
    }
}
