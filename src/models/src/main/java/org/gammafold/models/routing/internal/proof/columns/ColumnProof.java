package org.gammafold.models.routing.internal.proof.columns;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.gammafold.core.Deadline;
import org.gammafold.exact.Proof;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.jspecify.annotations.Nullable;

/**
 * Minimises distance under hard windows. Column generation gives a lower bound. Then it lists all routes that a plan close
 * to that bound can have, chooses the best among them, and widens the list until the gap closes. Running it again goes on
 * from what it has reached.
 */
public final class ColumnProof {

    public static final int MOST_VISITS = Long.SIZE - 1;

    /** Small ones give a first bound even where wide windows make the large ones too slow. */
    private static final List<Integer> NEIGHBOURHOODS = List.of(4, 10);
    /** The first list is for plans within this share of the bound. */
    private static final double FIRST_GAP = 0.01;

    private final PlanBuilder builder;
    private final FleetProblem fleet;
    private final LinearSolver solver;
    private final Penalties penalties;
    private final Set<Column> pool = new LinkedHashSet<>();

    private @Nullable Relaxation relaxation;
    private int stage;
    private int @Nullable [][] best;
    private long bestTotal;
    private long bound;

    public ColumnProof(PlanBuilder builder, LinearSolver solver) {
        this.builder = builder;
        this.solver = solver;
        fleet = builder.fleet;
        penalties = new Penalties(fleet);
        bestTotal = penalties.broken;
    }

    public ProofResult run(int[][] known, Deadline deadline) {
        offer(known);
        pool.addAll(columns(known));
        try {
            while (stage < NEIGHBOURHOODS.size() && bound < bestTotal) {
                generate(deadline);
            }
            while (relaxation != null && bound < bestTotal) {
                narrow(relaxation, deadline);
            }
        } catch (ProofAbandoned end) {
            return ProofResult.after(end, distanceBound(), best);
        }
        return best == null
                ? ProofResult.infeasible()
                : new ProofResult(
                        Proof.proven(
                                bestTotal % penalties.optional,
                                "Column generation and set partitioning, solved by " + solver.backendName() + "."),
                        best);
    }

    /** Only once it is proven that no plan leaves out fewer visits than the best. */
    private OptionalLong distanceBound() {
        long distance = bound - (best == null ? 0 : fleet.leftOut(best) * penalties.optional);
        return distance > 0 && (best != null || penalties.broken == penalties.optional)
                ? OptionalLong.of(distance)
                : OptionalLong.empty();
    }

    /** One round: prices from the routes so far, then the routes that those prices favour. */
    private void generate(Deadline deadline) throws ProofAbandoned {
        var master = new Partitioning(fleet, penalties, pool, List.of(), false);
        Solution solution = master.solveFully(solver, deadline);
        double[] prices = master.visitPrices(solution);
        int before = pool.size();
        for (boolean exact : new boolean[] {false, true}) {
            var pricings = new ArrayList<Pricing>();
            for (int kind = 0; kind < fleet.kinds.size(); kind++) {
                var pricing = new Pricing(builder, kind, prices, exact);
                pricing.run(NEIGHBOURHOODS.get(stage), deadline);
                pool.addAll(pricing.below(
                        master.kindPrice(solution, kind) - Partitioning.WORTH_ADDING, Partitioning.COLUMNS_A_ROUND));
                pricings.add(pricing);
            }
            if (exact) {
                offer(new Relaxation(builder, penalties, prices, pricings));
            }
            if (pool.size() > before) {
                return;
            }
        }
        stage++;
        pool.removeIf(
                column -> Set.copyOf(column.visits()).size() < column.visits().size());
    }

    /** Finds the best plan up to a total between the bound and the best known, or shows that there is none. */
    private void narrow(Relaxation from, Deadline deadline) throws ProofAbandoned {
        double step = Math.max(FIRST_GAP * (double) (bound % penalties.optional), bound - from.bound.value);
        long reach = Math.min(bestTotal - 1, bound + (long) step);
        var shortlist = new Shortlist(fleet, penalties, from.routesOfPlansUpTo(reach, deadline), reach);
        shortlist.thin(solver, deadline);
        bound = Math.max(bound, shortlist.rulesOutAll() ? reach + 1 : Math.min(reach + 1, choose(shortlist, deadline)));
        if (bound <= reach && bound < bestTotal) {
            throw ProofAbandoned.unsolved(deadline);
        }
    }

    /** Returns a bound on the plans that are made of these routes. */
    private long choose(Shortlist shortlist, Deadline deadline) {
        Set<Column> columns = new LinkedHashSet<>(shortlist.columns());
        List<Column> start = best == null ? List.of() : columns(best);
        columns.addAll(start);
        var choice = new Partitioning(fleet, penalties, columns, shortlist.cuts, true);
        choice.startFrom(start);
        Solution solution = solver.solve(choice.model, deadline);
        if (solution.hasValues()) {
            offer(choice.routes(solution));
        }
        return solution.wholeBound().orElse(0);
    }

    private void offer(Relaxation found) {
        if (relaxation == null || found.bound.value > relaxation.bound.value) {
            relaxation = found;
            bound = Math.max(bound, (long) Math.ceil(found.bound.value));
        }
    }

    private void offer(int[][] routes) {
        PartialPlan plan = builder.follow(routes);
        long total = plan == null ? penalties.broken : fleet.leftOut(routes) * penalties.optional + plan.rank;
        if (total < bestTotal) {
            best = routes;
            bestTotal = total;
        }
    }

    /** The routes that are feasible and not empty. */
    private List<Column> columns(int[][] routes) {
        var columns = new ArrayList<Column>();
        for (int kind = 0; kind < fleet.kinds.size(); kind++) {
            for (int vehicle : fleet.kinds.get(kind)) {
                PartialPlan ended = builder.follow(vehicle, builder.nothing(), routes[vehicle]);
                if (ended != null && routes[vehicle].length > 0) {
                    columns.add(Column.of(fleet, kind, ended));
                }
            }
        }
        return columns;
    }
}
