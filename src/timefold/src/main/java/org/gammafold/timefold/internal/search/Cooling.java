package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.score.Score;
import org.gammafold.timefold.internal.bridge.Thermostat;

/**
 * The temperatures of one run, which it finds without knowing the units of the score.
 *
 * <p>It first goes only downhill, for as long as that pays: a moment on a small problem, and all the time on one that is
 * too large for it. That shows how large a typical improvement is. For the rest of the time it cools evenly from about that
 * to zero. If the run goes on after that, it cools again. A plan that breaks a hard constraint is not cooled.
 */
final class Cooling implements Thermostat {

    /** The descent is judged after each such share of the time. */
    private static final double STAGE_SHARE = 0.015;

    /** It ends with a stage that gains no more than this share of what the first one did. */
    private static final double LEAST_GAIN = 0.2;

    /** The first temperature, in typical improvements. It measured best on routes, layouts, assignments and job shops. */
    private static final double HEAT = 1.5;

    /** A plan that is good from the start shows no improvements. This share of its cost for each entity stands in. */
    private static final double FALLBACK_SHARE = 0.2;

    private final Horizon horizon;
    private final int entities;

    private long startMillis;
    private long startMoves;
    private double previousCost = Double.NaN;
    private double firstGain = Double.NaN;
    private double gain;
    private double sumOfLogs;
    private long improvements;

    /** Zero during the descent. */
    private double heat;

    private double stageStart;
    private double stageEnd = STAGE_SHARE;

    Cooling(Horizon horizon, int entities) {
        this.horizon = horizon;
        this.entities = entities;
    }

    @Override
    public double temperature(Score<?> score, long millis, long moves) {
        if (!score.isFeasible()) {
            return 1;
        }
        if (Double.isNaN(previousCost)) {
            startMillis = millis;
            startMoves = moves;
        }
        if (heat == 0) {
            double[] levels = score.toLevelDoubles();
            descendTo(-levels[levels.length - 1]);
        }
        double progress = horizon.progress(startMillis, startMoves, millis, moves);
        if (progress >= stageEnd) {
            nextStage(progress);
        }
        return heat * (stageEnd - progress) / (stageEnd - stageStart);
    }

    private void descendTo(double cost) {
        if (cost < previousCost) {
            gain += previousCost - cost;
            sumOfLogs += Math.log(previousCost - cost);
            improvements++;
        }
        previousCost = cost;
    }

    private void nextStage(double progress) {
        if (Double.isNaN(firstGain)) {
            firstGain = gain;
        } else if (heat == 0 && gain <= LEAST_GAIN * firstGain) {
            heat = HEAT * typicalImprovement();
        }
        gain = 0;
        stageStart = progress;
        stageEnd = heat == 0 ? progress + STAGE_SHARE : Math.floor(progress) + 1;
    }

    /** The geometric mean, which a few huge penalties do not sway. */
    private double typicalImprovement() {
        double size = improvements > 0
                ? Math.exp(sumOfLogs / (double) improvements)
                : FALLBACK_SHARE * Math.abs(previousCost) / entities;
        return size > 0 ? size : 1;
    }
}
