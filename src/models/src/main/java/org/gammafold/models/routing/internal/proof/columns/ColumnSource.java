package org.gammafold.models.routing.internal.proof.columns;

import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.columns.PricingLegs.Effort;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/** Prices the routes of every kind of vehicle for a master program, and keeps what all branches learn about pricing. */
final class ColumnSource {

    /**
     * What a round of pricing gave.
     *
     * @param added whether the program got a new route
     * @param bound no plan of the branch costs less; 0 unless the round was exact
     * @param steps a measure of the time taken
     */
    record Round(boolean added, long bound, long steps) {}

    final Neighbourhoods neighbourhoods;

    private final RouteNetwork network;
    /** Set once a path has grown longer than any true route, which time and load usually prevent. */
    private boolean countsStops;

    private double discount = 0.08;

    ColumnSource(RouteNetwork network) {
        this.network = network;
        neighbourhoods = new Neighbourhoods(network);
    }

    Round price(MasterProgram master, Branch branch, Effort effort, Deadline deadline) throws ProofAbandoned {
        return price(master, branch, effort, 1, Long.MAX_VALUE, deadline);
    }

    /**
     * Gives a bound long before the program has all its routes. Each route that it lacks lowers the bound once for every
     * vehicle, so it is better to take a share of the prices that is just low enough to favour none.
     */
    Round earlyBound(MasterProgram master, Branch branch, long mostSteps, Deadline deadline) throws ProofAbandoned {
        Round round = price(master, branch, Effort.EXACT, 1 - discount, mostSteps, deadline);
        discount = round.added() || round.bound() == 0 ? Math.min(0.5, 1.5 * discount) : discount / 2;
        return round;
    }

    private Round price(
            MasterProgram master, Branch branch, Effort effort, double share, long mostSteps, Deadline deadline)
            throws ProofAbandoned {
        var prices = new Prices(network, master.stopPrices(), master.cutPrices(), share);
        var legs = new PricingLegs(network, branch, prices, effort);
        long[] least = new long[network.kinds];
        boolean added = false;
        boolean exact = effort == Effort.EXACT;
        long steps = 0;
        for (int kind = 0; kind < network.kinds; kind++) {
            if (branch.mostRoutes(kind) > 0) {
                long wantedBelow = prices.scaled(share * master.wantedBelow(kind));
                var pricer = new RoutePricer(legs, neighbourhoods, kind, wantedBelow, countsStops);
                exact &= pricer.run(mostSteps - steps, deadline);
                if (pricer.needsToCountStops) {
                    countsStops = true;
                    Round again = price(master, branch, effort, share, mostSteps, deadline);
                    return new Round(added || again.added(), again.bound(), again.steps());
                }
                steps += pricer.steps;
                least[kind] = pricer.least;
                for (Column column : pricer.columns()) {
                    added |= master.add(column);
                }
            }
        }
        return new Round(added, exact ? prices.bound(branch, least) : 0, steps);
    }
}
