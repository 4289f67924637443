package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Tour;

/**
 * The first stage of the search, which fits in the jobs that are left out, and then empties one costly vehicle after
 * another. It ignores cost. It counts how long each job has been left out, and goes on from any plan whose unserved jobs
 * have been so less often, so that the awkward ones get a place first (Christiaens and Vanden Berghe, 2020).
 */
final class Squeeze {

    /** The most of the time that it takes; and the most for optional jobs, which often cannot all be served. */
    private static final double SHARE = 0.5;

    private static final double SHARE_FOR_OPTIONAL = 0.15;

    /** Annealing alone empties a vehicle that costs less than this many typical legs. */
    private static final double COSTLY = 3;

    /** The mean number of stops that a step removes. Tight routes seldom take back as many as annealing removes. */
    private static final double REMOVED = 4.5;

    /** An attempt to empty a vehicle succeeds early or not at all, so it starts again after this many steps for each stop. */
    private static final long PATIENCE = 300;

    private final Routes routes;
    private final Judge judge;
    private final Ruin ruin;
    private final Recreate recreate;
    private final long[] fixedCosts;
    private final int fewestVehicles;
    private final long[] absences;
    private final IntList loose = new IntList();
    private final IntList unserved = new IntList();

    private boolean active;

    /** What the vehicle that is being emptied costs, or 0 while jobs are fitted in. */
    private long saving;

    private long stepsOfAttempt;

    Squeeze(Judge judge, Appraiser appraiser, Ruin ruin, Recreate recreate) {
        this.judge = judge;
        this.ruin = ruin;
        this.recreate = recreate;
        routes = judge.routes;
        fixedCosts = IntStream.range(0, routes.tours.length)
                .mapToLong(appraiser::fixedCost)
                .toArray();
        absences = new long[routes.vehicleOf.length];
        fewestVehicles = fewestVehicles(routes.network);
    }

    /** Starts from the current plan, which must be the best. */
    void begin() {
        saving = 0;
        routes.garage.limit = Integer.MAX_VALUE;
        active = judge.best.left() > 0 || emptyOne();
    }

    /** Takes some steps, unless the stage is over. When it ends, the best plan is the current one. */
    boolean run(int steps, double progress) {
        if (!active) {
            return false;
        }
        if (saving == 0 && progress >= (judge.best.requiredLeft() > 0 ? SHARE : SHARE_FOR_OPTIONAL)) {
            judge.load(judge.bestRoutes());
            active = emptyOne();
        }
        active &= progress < SHARE;
        for (int step = 0; step < steps && active; step++) {
            step();
        }
        if (!active) {
            routes.garage.limit = Integer.MAX_VALUE;
            judge.load(judge.bestRoutes());
        }
        return true;
    }

    private void step() {
        if (saving > 0 && ++stepsOfAttempt > PATIENCE * absences.length) {
            Arrays.fill(absences, 0);
            routes.garage.limit = Integer.MAX_VALUE;
            judge.load(judge.bestRoutes());
            active = emptyOne();
            return;
        }
        long before = absence();
        for (int i = 0; i < unserved.size(); i++) {
            before++;
            absences[unserved.get(i)]++;
        }
        loose.clear();
        ruin.apply(loose, true, REMOVED);
        recreate.asManyAsFit(loose, saving == 0 ? Recreate.UNLIMITED : judge.objective.ruleWorth * (double) saving);
        Standing next = routes.standing();
        if (next.moreStrain(judge.current) > 0 || (next.compareLeft(judge.current) >= 0 && absence() >= before)) {
            routes.undo();
            return;
        }
        boolean arrived = saving == 0 ? next.left() == 0 : next.compareLeft(judge.best) <= 0;
        boolean better = judge.keep();
        if (arrived) {
            active = better && emptyOne();
        }
    }

    private long absence() {
        routes.unserved.list(unserved);
        long sum = 0;
        for (int i = 0; i < unserved.size(); i++) {
            sum += absences[unserved.get(i)];
        }
        return sum;
    }

    /** Empties the vehicle whose jobs have been easiest to place, for what it costs. Returns false if none is worth it. */
    private boolean emptyOne() {
        Optional<Tour> easiest = routes.garage.used.stream()
                .mapToObj(vehicle -> routes.tours[vehicle])
                .filter(tour -> tour.firstOpenLeg() == 0
                        && (double) fixedCosts[tour.vehicle] > COSTLY * judge.scales.legDistance())
                .min(Comparator.comparingDouble(tour -> Arrays.stream(tour.stops())
                                .mapToDouble(stop -> 1.0 + (double) absences[stop])
                                .sum()
                        / (double) fixedCosts[tour.vehicle]));
        if (easiest.isEmpty()
                || routes.garage.usedCount <= fewestVehicles
                || (judge.current.violation() > 0 && judge.mustServeAll())) {
            return false;
        }
        saving = fixedCosts[easiest.get().vehicle];
        stepsOfAttempt = 0;
        routes.garage.limit = routes.garage.usedCount - 1;
        ruin.clear(easiest.get().vehicle, loose);
        routes.closeGaps();
        routes.standing();
        judge.keep();
        return true;
    }

    /** Fewer cannot load all that is required. */
    private static int fewestVehicles(Network network) {
        double demand = IntStream.range(0, network.size())
                .filter(stop -> !network.jobs.isOptional(stop))
                .mapToDouble(stop -> (double) network.demand[stop])
                .sum();
        double capacity = network.data.carriers().stream()
                .mapToDouble(carrier -> (double) carrier.capacity())
                .max()
                .orElse(1);
        return (int) Math.max(1, Math.ceil(demand / Math.max(1, capacity)));
    }
}
