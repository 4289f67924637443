package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gammafold.core.Deadline;
import org.gammafold.models.routing.internal.proof.columns.PricingLegs.Effort;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;
import org.jspecify.annotations.Nullable;

/** The lower bound of one branch, which column generation and cuts raise. After a time-out it goes on where it was. */
final class BranchBound {

    private static final int MOST_NEW_CUTS = 30;
    private static final int MOST_CUTS = 200;
    /** No more cuts are added once a round of them closes less than this share of the gap. */
    private static final double LEAST_GAIN = 0.04;
    /** A wider gap, as a share of the bound, counts as this one. Without a plan, the cutoff says little. */
    private static final double WIDEST_GAP = 0.05;
    /** No more cuts are added once exact pricing takes this many steps. */
    private static final long SLOW_PRICING = 2_000_000;
    /** Below this many steps, exact pricing is not worth putting off. */
    private static final long QUICK_PRICING = 100_000;

    final Branch branch;
    final int depth;
    /** No plan of the branch costs less. */
    long value;

    private final RouteNetwork network;
    private final ColumnSource source;

    // What the next program starts from.
    private List<Column> columns;
    private List<TripleCut> cuts = List.of();
    private double[] centres;
    private double width;

    private @Nullable MasterProgram master;
    private long valueBeforeCuts = Long.MIN_VALUE / 2;
    private long exactSteps;
    private long stepsSinceBound;

    /** For all plans that leave out at most so many stops. A typical plan costs about {@code usualCost}. */
    BranchBound(RouteNetwork network, int mostLeftOut, List<Column> columns, long usualCost) {
        this.network = network;
        this.columns = columns;
        source = new ColumnSource(network);
        branch = new Branch(network, mostLeftOut);
        depth = 0;
        long[] legs = network.cheapestLegs();
        centres = Arrays.stream(legs).asDoubleStream().toArray();
        width = Math.max(1, 0.25 * (double) usualCost / Math.max(1, network.stops));
        value = Arrays.stream(legs)
                .sorted()
                .limit(Math.max(0, network.stops - mostLeftOut))
                .sum();
    }

    /** For a part of a branch whose bound has been raised. */
    BranchBound(BranchBound parent, Branch branch) {
        this.branch = branch;
        network = parent.network;
        source = parent.source;
        depth = parent.depth + 1;
        value = parent.value;
        columns = parent.columns;
        cuts = parent.cuts;
        centres = parent.centres;
        width = parent.width;
    }

    /** Returns the parts of routes that the last program chose; nothing if the bound has reached the cutoff. */
    Map<Column, Double> raise(long cutoff, Deadline deadline) throws ProofAbandoned {
        while (true) {
            MasterProgram program = master == null ? newProgram() : master;
            master = program;
            generate(program, cutoff, deadline);
            if (value >= cutoff) {
                return Map.of();
            }
            Map<Column, Double> shares = program.shares();
            master = null;
            columns = program.promisingColumns();
            cuts = List.copyOf(program.cutPrices().keySet());
            centres = program.stopPrices();
            width = Math.max(1, 0.1 * program.objective() / Math.max(1, network.stops));
            if (!forbidLoops(shares) && !addCuts(shares, cutoff)) {
                return shares;
            }
        }
    }

    long bytes() {
        return branch.bytes() + 64L * columns.size() + 8L * centres.length;
    }

    private MasterProgram newProgram() {
        var program = new MasterProgram(network, branch, cuts, centres, width);
        columns.stream()
                .filter(column -> branch.allows(column) && source.neighbourhoods.allows(column))
                .forEach(program::add);
        return program;
    }

    /** Adds routes until none lowers the program's objective and it misses no row. */
    private void generate(MasterProgram program, long cutoff, Deadline deadline) throws ProofAbandoned {
        while (value < cutoff) {
            ProofAbandoned.ifOver(deadline);
            program.solve(deadline);
            if (price(program, Effort.QUICK, deadline) || price(program, Effort.EVERY_LEG, deadline)) {
                continue;
            }
            if (program.missesARow() && program.objective() < (double) cutoff) {
                boundEarly(program, deadline);
                program.widenBoxes();
            } else if (!priceThoroughly(program, deadline) && !program.widenBoxes()) {
                return;
            }
        }
    }

    /** In case the time runs out. It takes about as many steps as the quick rounds between. */
    private void boundEarly(MasterProgram program, Deadline deadline) throws ProofAbandoned {
        if (program.objective() > (double) value && stepsSinceBound >= exactSteps) {
            learn(source.earlyBound(program, branch, 2 * stepsSinceBound + SLOW_PRICING, deadline), Effort.EXACT);
        }
    }

    private boolean priceThoroughly(MasterProgram program, Deadline deadline) throws ProofAbandoned {
        return (exactSteps > QUICK_PRICING && price(program, Effort.EVERY_PATH, deadline))
                || price(program, Effort.EXACT, deadline);
    }

    /** Returns whether the program got a new route. */
    private boolean price(MasterProgram program, Effort effort, Deadline deadline) throws ProofAbandoned {
        return learn(source.price(program, branch, effort, deadline), effort);
    }

    private boolean learn(ColumnSource.Round round, Effort effort) {
        value = Math.max(value, round.bound());
        stepsSinceBound = effort == Effort.EXACT ? 0 : stepsSinceBound + round.steps();
        exactSteps = effort == Effort.EXACT ? round.steps() : exactSteps;
        return round.added();
    }

    private boolean forbidLoops(Map<Column, Double> shares) {
        boolean grew = false;
        for (Column column : shares.keySet()) {
            grew |= source.neighbourhoods.forbidLoops(column);
        }
        return grew;
    }

    private boolean addCuts(Map<Column, Double> shares, long cutoff) {
        double gap = Math.min((double) (cutoff - value), WIDEST_GAP * (double) value);
        if ((double) (value - valueBeforeCuts) <= LEAST_GAIN * gap || exactSteps > SLOW_PRICING) {
            return false;
        }
        valueBeforeCuts = value;
        var all = new ArrayList<>(cuts);
        boolean added =
                all.addAll(TripleCut.brokenBy(shares, network.stops, Math.min(MOST_NEW_CUTS, MOST_CUTS - cuts.size())));
        cuts = all;
        return added;
    }
}
