package org.gammafold.models.assignment.internal.search;

import java.util.SplittableRandom;
import org.gammafold.models.assignment.internal.BatchSearch;

/** Simulated annealing in runs that grow longer. A run cools in stages of equal work, until the plan is frozen. */
public final class AssignmentAnnealer implements BatchSearch {

    private static final double COOLING = 0.92;

    /** Where more than this share of the moves climbs, the plan is still random and the stage is cut short. */
    private static final double TOO_HOT = 0.08;

    private static final double GROWTH = 1.6;
    private static final int FROZEN_STAGES = 3;
    private static final int MOST_WORK_PER_MOVE = 30_000;
    private static final long MOST_BATCH_WORK = 4_000_000;

    private final AnnealedMoves moves;
    private final SplittableRandom random;

    private double workPerMove;
    private int idleStages;

    private Temperature temperature;
    private long stageWork;
    private long stageSweeps;

    public AssignmentAnnealer(AnnealedMoves moves, long seed) {
        this.moves = moves;
        random = new SplittableRandom(seed);
        workPerMove = moves.firstStageWork();
        temperature = new Temperature(moves.startRun(random));
    }

    @Override
    public int[] advance() {
        long perSweep = moves.movesPerSweep();
        for (long left = Math.min(MOST_BATCH_WORK, 10_000 * perSweep); left > 0; ) {
            long work = moves.sweep(temperature, random);
            left -= work;
            stageWork += work;
            stageSweeps++;
            boolean melted = stageSweeps >= 5 && temperature.climbs > TOO_HOT * (double) (stageSweeps * perSweep);
            if (melted || stageWork >= workPerMove * (double) perSweep) {
                endStage(melted);
                left -= 100 * perSweep;
            }
        }
        return moves.best();
    }

    private void endStage(boolean melted) {
        idleStages = moves.endStage() || melted ? 0 : idleStages + 1;
        boolean frozen = idleStages >= FROZEN_STAGES && temperature.climbs < stageSweeps;
        if (frozen || temperature.value < moves.coldest()) {
            workPerMove = Math.min(MOST_WORK_PER_MOVE, workPerMove * GROWTH);
            idleStages = 0;
            temperature = new Temperature(moves.startRun(random));
        } else {
            temperature = new Temperature(temperature.value * COOLING);
        }
        stageWork = 0;
        stageSweeps = 0;
    }
}
