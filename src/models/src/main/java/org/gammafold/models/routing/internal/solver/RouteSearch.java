package org.gammafold.models.routing.internal.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.search.Annealer;
import org.gammafold.models.routing.internal.search.PlanScore;
import org.gammafold.models.routing.internal.search.Standing;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.timefold.internal.bridge.moves.PlanChange;
import org.gammafold.timefold.internal.bridge.moves.WorkingPlan;
import org.gammafold.timefold.internal.context.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * Connects an {@link Annealer} to Timefold's working solution for one phase. It compares the score of each plan that it
 * offers with its own reckoning, and once they differ it lets the score judge every step.
 */
public final class RouteSearch<P, V, S> {

    /** The name of the constraint whose threshold an enumeration may have fixed. */
    public static final String LATENESS = "Lateness";

    /** Steps between two looks at the clock: a few milliseconds. */
    private static final int STEPS = 200;

    private static final int STEPS_WITH_DELAYS = 50;
    private static final int STEPS_WITH_SCORE = 20;

    /** Scoring a plan takes time in proportion to its stops, so a move has one more round of steps for this many. */
    private static final int STOPS_PER_ROUND = 100;

    private static final int MOST_ROUNDS = 100;

    /** How many plans are scored at the start, so that the check knows the weights before the first offer. */
    private static final int PROBES = 8;

    private final NumberedPlan<P, V, S> working;
    private final Robustness robustness;
    private final Network network;
    private final boolean servesAll;
    private final OwnScoreCheck check;
    private final SplittableRandom seeds;
    private final SolveContext context = SolveContext.current();

    private @Nullable Annealer annealer;
    private @Nullable NumberedPlan<P, V, S> copy;
    private boolean judgedByScore;

    /** The plan that was last offered to Timefold, until its score has been seen. */
    private int @Nullable [][] offered;

    private long offeredImprovement;

    /** Tells whoever listens to the solve that the score has taken over. */
    public record ScoreTookOver() {}

    public RouteSearch(PlanAccess<P, V, S> access, WorkingPlan<P> plan, long seed) {
        working = new NumberedPlan<>(access, plan);
        robustness = access.robustness(plan.plan());
        network = new Network(working.data(), access.goal(), robustness, working.routes());
        servesAll = !plan.allowsUnassigned();
        check = new OwnScoreCheck(access.goal());
        seeds = new SplittableRandom(seed);
    }

    /** Gives the working solution a first plan. */
    public void construct() {
        if (canSearch()
                && !check.agrees(
                        annealer().bestStanding(), working.apply(annealer().best()))) {
            letScoreJudge();
            working.apply(annealer().best());
        }
    }

    /** Takes some steps. It offers each best plan once, and in between a change of nothing. */
    public PlanChange anneal() {
        if (!canSearch()) {
            return new PlanChange();
        }
        if (annealer == null
                && !IntStream.range(0, PROBES).allMatch(probe -> annealer().holdsForARuin(this::agrees))) {
            letScoreJudge();
        }
        checkOffer();
        Annealer running = annealer();
        boolean quick = !network.goal.kind().hasDelays() || network.goal.latenessWeight() == 0;
        int steps = judgedByScore ? STEPS_WITH_SCORE : quick ? STEPS : STEPS_WITH_DELAYS;
        int rounds = Math.min(MOST_ROUNDS, network.size() / STOPS_PER_ROUND);
        do {
            running.run(steps, context.progress());
        } while (--rounds > 0
                && !judgedByScore
                && !context.isOver()
                && !Thread.currentThread().isInterrupted());
        if (running.improvements() == offeredImprovement) {
            return new PlanChange();
        }
        offeredImprovement = running.improvements();
        offered = running.best();
        return working.changeTo(running.best());
    }

    /** One ruin and recreate of the working solution, for Timefold to judge. */
    public PlanChange neighbour() {
        if (annealer == null && canSearch()) {
            annealer = newAnnealer(null);
        }
        return annealer == null ? new PlanChange() : working.changeTo(annealer.neighbour(working.routes()));
    }

    private boolean canSearch() {
        return network.size() > 0 && !network.data.carriers().isEmpty();
    }

    private Annealer annealer() {
        if (annealer == null) {
            annealer = newAnnealer(null);
            annealer.start(working.routes(), false, context::isOver);
        }
        return annealer;
    }

    private void checkOffer() {
        int[][] routes = offered;
        offered = null;
        if (routes != null && !judgedByScore && !agrees(routes, annealer().bestStanding())) {
            letScoreJudge();
        }
    }

    /** If Timefold has taken these routes, the working solution has their score. If not, a copy must tell. */
    private boolean agrees(int[][] routes, Standing standing) {
        return Arrays.stream(routes).allMatch(route -> route.length == 0)
                || check.agrees(
                        standing, Arrays.deepEquals(routes, working.routes()) ? working.score() : copy().apply(routes));
    }

    private void letScoreJudge() {
        context.record(new ScoreTookOver());
        judgedByScore = true;
        offeredImprovement = 0;
        annealer = newAnnealer(copy());
        annealer.start(working.routes(), !working.score().isFeasible(), context::isOver);
    }

    private NumberedPlan<P, V, S> copy() {
        if (copy == null) {
            copy = working.copy();
        }
        return copy;
    }

    private Annealer newAnnealer(@Nullable PlanScore score) {
        Objective objective = Objective.of(network, robustness, () -> context.tracker(LATENESS, robustness.set()));
        return new Annealer(network, objective, servesAll, score, seeds.nextLong());
    }
}
