package org.gammafold.models.assignment.internal.search;

import java.util.SplittableRandom;

/** One problem's plan and moves, for the {@link AssignmentAnnealer}. A sweep offers a fixed number of moves. */
public interface AnnealedMoves {

    long movesPerSweep();

    /** The work of each stage of the first run, for each move of a sweep. */
    int firstStageWork();

    /** Returns the temperature at which the run starts. */
    double startRun(SplittableRandom random);

    /** Makes the moves that the temperature allows. Returns the work, in units of about one move priced. */
    long sweep(Temperature temperature, SplittableRandom random);

    /** Returns whether the run is still getting somewhere. */
    boolean endStage();

    /** Below this temperature a run ends even if moves still climb. */
    double coldest();

    /** The best plan of all runs, as a copy. */
    int[] best();
}
