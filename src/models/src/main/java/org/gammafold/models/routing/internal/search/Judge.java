package org.gammafold.models.routing.internal.search;

import java.util.BitSet;
import org.gammafold.models.routing.internal.objective.Objective;

/** Decides which plans the search goes on from, and keeps the best. This one judges by the goal and the rules. */
class Judge {

    final Routes routes;
    final Objective objective;
    final Scales scales;
    private final boolean servesAll;
    private final BitSet sinceBest;
    private final int[][] bestRoutes;

    Standing current;
    Standing best;

    /** Rises with each better plan. */
    long improvements;

    Judge(Routes routes, Objective objective, Scales scales, boolean servesAll) {
        this.routes = routes;
        this.objective = objective;
        this.scales = scales;
        this.servesAll = servesAll;
        sinceBest = routes.watch();
        bestRoutes = new int[routes.tours.length][];
        current = routes.standing();
        best = current;
    }

    /** The array is reused, but not its rows. */
    final int[][] bestRoutes() {
        return bestRoutes;
    }

    /** Whether inserting jobs can only make a plan dearer, and the judge counts nothing else. */
    boolean goesByDetours() {
        return routes.network.goal.latenessWeight() == 0;
    }

    /**
     * Whether to go on from the changed plan.
     *
     * @param allowance how much dearer it may be
     */
    boolean accepts(Standing next, double allowance, double cooled) {
        double dearer = next.dearer(current, scales.latenessWorth(), objective.distanceWorth, objective.ruleWorth);
        if (servesAll && next.compareLeft(current) == 0 && next.violation() > 0 && current.violation() > 0) {
            return dearer + scales.strainWorth(cooled) * next.moreStrain(current) < allowance;
        }
        int rules = compareRules(next, current);
        return rules < 0 || (rules == 0 && dearer < allowance);
    }

    /** Makes the changed plan the current one, and returns whether it is the best so far. */
    final boolean keep() {
        current = routes.keep();
        boolean better = isBest() || improvements == 0;
        if (better) {
            best = current;
            improvements++;
            for (int vehicle = sinceBest.nextSetBit(0); vehicle >= 0; vehicle = sinceBest.nextSetBit(vehicle + 1)) {
                bestRoutes[vehicle] = routes.tours[vehicle].stops();
            }
            sinceBest.clear();
        }
        return better;
    }

    /** Goes on from these routes. */
    final void load(int[][] start) {
        routes.load(start);
        keep();
    }

    /** Whether the current plan, which has just changed, beats the best. */
    boolean isBest() {
        int rules = compareRules(current, best);
        return rules < 0 || (rules == 0 && current.dearer(best, routes.network.goal) < 0);
    }

    /** Negative if the first plan is to be preferred whatever it costs. */
    final int compareRules(Standing one, Standing other) {
        int left = one.compareLeft(other);
        int strain = (int) Math.signum(one.moreStrain(other));
        if (servesAll) {
            return left != 0 ? left : strain;
        }
        return strain != 0 ? strain : left;
    }

    final boolean mustServeAll() {
        return servesAll;
    }
}
