package org.gammafold.demo.solver;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.Plan.Verification;
import org.gammafold.demo.plan.Plan.Verification.Verdict;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.exact.Proof;
import org.gammafold.timefold.RobustJob;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.jspecify.annotations.Nullable;

/** Plans, sweeps and verifies with the extension's solver. */
@Singleton
public final class Planner {

    /** The values of Γ in the chart of cost against risk. */
    public static final List<Double> SWEEP = List.of(0.0, 1.0, 2.0, 3.0, 4.0, 5.0);

    private final RobustSolver<Schedule> solver;

    Planner(RobustSolver<Schedule> solver) {
        this.solver = solver;
    }

    /**
     * Makes a plan.
     *
     * @param earlier a plan to start from
     * @param onImprovement gets better plans as they are found, without their simulation
     */
    public Plan plan(
            Situation situation,
            PlanKind kind,
            @Nullable Plan earlier,
            Duration limit,
            Deadline stop,
            Consumer<Plan> onImprovement) {
        int padding = kind == PlanKind.PADDED ? situation.day().assumptions().paddingPercent() : 0;
        Schedule best = situation.schedule(
                kind == PlanKind.ROBUST ? situation.gamma() : 0, padding, Situation.routesOf(earlier));
        if (hasChoices(best)) {
            RobustJob<Schedule> job = solver.withTimeLimit(limit)
                    .start(
                            best,
                            better -> onImprovement.accept(
                                    writer(situation, better.plan()).write(kind)));
            try (var unused = stop.onStop(job::stop)) {
                best = job.result().join().plan();
            }
        }
        return writer(situation, best).simulated().write(kind);
    }

    /**
     * Makes a plan for each Γ of {@link #SWEEP}, each within the limit. A plan that the page shows stands for its own Γ
     * while it is current, so that the chart and the comparison give the same figures.
     */
    public Tradeoff sweep(Situation situation, List<Plan> shown, Duration limit, Deadline stop) {
        var routes = new TreeMap<Integer, Map<String, List<String>>>();
        for (Plan plan : shown) {
            if (plan.kind() != PlanKind.PADDED && situation.isThatOf(plan)) {
                routes.putIfAbsent(plan.kind() == PlanKind.ROBUST ? plan.gamma() : 0, Situation.routesOf(plan));
            }
        }
        List<Double> missing = SWEEP.stream()
                .filter(gamma -> !routes.containsKey(gamma.intValue()))
                .toList();
        Schedule problem = situation.schedule(0, 0, routes.getOrDefault(0, Map.of()));
        if (hasChoices(problem)) {
            for (var result : solver.withTimeLimit(limit)
                    .sweep(problem, missing, stop, null)
                    .results()) {
                routes.put((int) result.robustness().set().gamma(), Situation.routesOf(result.plan()));
            }
        } else {
            routes.putIfAbsent(0, Map.of());
        }
        var points = new ArrayList<Tradeoff.Point>();
        routes.forEach((gamma, planned) -> points.add(new Tradeoff.Point(
                gamma,
                new PlanWriter(situation, planned)
                        .simulated()
                        .write(PlanKind.ROBUST)
                        .figures())));
        return Tradeoff.of(situation.dayVersion(), points);
    }

    /** The plan, or a better one that the exact solver came across, with what is proven about it. */
    public Plan verify(Situation situation, Plan plan, Duration limit, Deadline stop) {
        Schedule given = situation.schedule(situation.gamma(), 0, Situation.routesOf(plan));
        if (!hasChoices(given)) {
            return plan.verified(new Verification(Verdict.OPEN, "There is nothing to decide, so nothing to prove."));
        }
        RobustResult<Schedule> result = solver.withExactTimeLimit(limit).verify(given, stop);
        Plan best = writer(situation, result.plan()).simulated().write(plan.kind());
        return best.verified(verification(result, !best.figures().equals(plan.figures())));
    }

    private static Verification verification(RobustResult<Schedule> result, boolean improved) {
        String found = improved ? "The exact solver found a better plan, which is now shown. " : "";
        if (result.status() == RobustResult.Status.OPTIMAL) {
            return new Verification(
                    Verdict.PROVEN,
                    found
                            + "No plan serves more trips, is less late in the worst case, or does as well with less driving.");
        }
        if (result.gap().isPresent()) {
            return new Verification(
                    Verdict.GAP,
                    found + gap(result.report().worstCost(), result.lowerBound().orElseThrow()));
        }
        boolean large = result.proof().outcome() == Proof.Outcome.TOO_LARGE;
        return new Verification(
                large ? Verdict.TOO_LARGE : Verdict.OPEN, found + result.proof().note());
    }

    /** Splits a cost back into its lateness and its driving. */
    static String gap(long cost, long bound) {
        long weight = TransportModel.LATENESS_WEIGHT;
        return bound / weight < cost / weight
                ? "Another plan could be at most %d min less late in the worst case."
                        .formatted(cost / weight - Math.max(0, bound) / weight)
                : "No plan is less late in the worst case. Another could drive at most %d min less."
                        .formatted(cost - bound);
    }

    private static boolean hasChoices(Schedule schedule) {
        return !schedule.crews.isEmpty() && !schedule.rides.isEmpty();
    }

    private static PlanWriter writer(Situation situation, Schedule found) {
        return new PlanWriter(situation, Situation.routesOf(found));
    }
}
