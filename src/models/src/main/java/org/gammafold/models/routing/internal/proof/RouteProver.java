package org.gammafold.models.routing.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.Prover;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.proof.columns.ColumnProof;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.NumberRange;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.proof.plan.ProofResult;
import org.gammafold.models.routing.internal.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Reads a user's plan for {@link FleetProver}, and writes better routes back. */
public final class RouteProver<P, V, S> implements Prover<P> {

    /** Reading a problem looks at every pair of visits. */
    private static final int MOST_WITH_PINNED = 5000;

    private final PlanAccess<P, V, S> access;
    private List<Robustness> sweep = List.of();
    private @Nullable FleetProver prover;

    public RouteProver(PlanAccess<P, V, S> access) {
        this.access = access;
    }

    @Override
    public void expect(List<Robustness> sweep) {
        this.sweep = List.copyOf(sweep);
    }

    @Override
    public Proof prove(P plan, OptionalLong cost, Robustness robustness, Deadline deadline) {
        List<String> rules = access.rules(plan).stream().map(Rule::name).toList();
        if (!rules.isEmpty()) {
            return Proof.without(Outcome.UNVERIFIED, "No proof is tried for a plan with the rules " + rules + ".");
        }
        int[][] routes = access.routes(plan);
        int visits = access.visits().apply(plan).size();
        int leftOut = visits - served(routes);
        if (leftOut == 0 && cost.equals(OptionalLong.of(0))) {
            return Proof.proven(0, "Every visit is served, and no cost is below 0.");
        }
        int free = visits - pinned(plan, routes);
        if (free > ColumnProof.MOST_VISITS || visits > MOST_WITH_PINNED) {
            return Proof.without(
                    Outcome.TOO_LARGE,
                    "There are %d visits, of which %d are not pinned; a bound is tried with at most %d and %d."
                            .formatted(visits, free, MOST_WITH_PINNED, ColumnProof.MOST_VISITS));
        }
        if (prover == null) {
            var fleet = new FleetProblem(access.data(plan), routes);
            Optional<String> obstacle = NumberRange.obstacle(fleet, access.goal());
            if (obstacle.isPresent()) {
                return Proof.without(Outcome.TOO_LARGE, obstacle.get());
            }
            prover = new FleetProver(new PlanBuilders(fleet, access.goal()));
        }
        if (!prover.understands(robustness)) {
            return Proof.without(
                    Outcome.UNVERIFIED,
                    "No proof is tried for optional visits under knapsacks that grow with the plan.");
        }
        if (cost.isPresent() && !cost.equals(prover.cost(routes, robustness))) {
            return Proof.without(
                    Outcome.UNVERIFIED,
                    "The plan's cost (%d) is not that of its route goal. Other constraints or weights need a formulation of their own."
                            .formatted(cost.getAsLong()));
        }
        ProofResult result = prover.prove(routes, robustness, sweep, deadline);
        int[][] found = result.routes;
        if (found != null
                && (cost.isEmpty() || served(found) > served(routes) || !cost.equals(prover.cost(found, robustness)))) {
            access.write(plan, found);
        }
        return result.proof;
    }

    @Override
    public void close() {
        prover = null;
    }

    private int pinned(P plan, int[][] routes) {
        List<V> vehicles = access.vehicles().apply(plan);
        int pinned = 0;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            int count = access.reader().accessors().pinnedCount.applyAsInt(vehicles.get(vehicle));
            pinned += Math.max(0, Math.min(count, routes[vehicle].length));
        }
        return pinned;
    }

    private static int served(int[][] routes) {
        return Arrays.stream(routes).mapToInt(route -> route.length).sum();
    }
}
