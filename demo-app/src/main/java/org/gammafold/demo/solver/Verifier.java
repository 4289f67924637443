package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.gammafold.core.Deadline;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.exact.Proof;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/** Asks the exact solver how good a plan is: in the trips that it serves, then its worst lateness, then its driving. */
@Singleton
public final class Verifier {

    private final RobustSolver<Schedule> solver;

    Verifier(RobustSolver<Schedule> solver) {
        this.solver = solver;
    }

    /** The plan with what is proven about it. A better one that turns up takes its place, unless drivers are on the road. */
    public Plan verify(Situation situation, Plan plan, Duration limit, Deadline stop) {
        Schedule given = situation.schedule(Aim.plain(situation.gamma()), Routes.of(plan), Map.of());
        if (!given.hasChoices()) {
            return plan.verified(new Plan.Verification(
                    Plan.Verification.Verdict.OPEN, "There is nothing to decide, so nothing to prove."));
        }
        if (given.visits.stream().anyMatch(visit -> visit.part != Visit.Part.WHOLE)
                || given.crews.stream().anyMatch(crew -> crew.breakMinutes > 0)) {
            return plan.verified(new Plan.Verification(
                    Plan.Verification.Verdict.OPEN, "The exact solver does not handle shared rides or breaks."));
        }
        RobustResult<Schedule> result = solver.withExactTimeLimit(limit).verify(given, stop);
        Aim aim = Aim.of(plan.kind() == PlanKind.ROBUST ? PlanKind.ROBUST : PlanKind.ORDINARY, situation);
        Function<Routes, HardMediumSoftLongScore> score = routes -> Planner.score(
                solver,
                LegOrder.of(situation, new Aim(situation.gamma(), 0, aim.pricesLateness(), true), routes)
                        .schedule());
        boolean improved =
                plan.from() == null && score.apply(result.plan().routes()).compareTo(score.apply(Routes.of(plan))) > 0;
        Plan best = improved
                ? new PlanWriter(situation, result.plan().routes()).simulated().write(plan.kind())
                : plan;
        Plan.Verification found = judge(best, result);
        return best.verified(
                improved
                        ? new Plan.Verification(
                                found.verdict(),
                                "The exact solver found a better plan, which is now shown. " + found.message())
                        : found);
    }

    private static Plan.Verification judge(Plan plan, RobustResult<Schedule> result) {
        boolean optimal = result.status() == RobustResult.Status.OPTIMAL;
        if (!optimal && result.gap().isEmpty()) {
            return new Plan.Verification(
                    result.proof().outcome() == Proof.Outcome.TOO_LARGE
                            ? Plan.Verification.Verdict.TOO_LARGE
                            : Plan.Verification.Verdict.OPEN,
                    result.proof().note());
        }
        if (plan.stops().filter(stop -> !stop.begun()).count()
                < result.plan().crews.stream()
                        .mapToInt(crew -> crew.visits.size())
                        .sum()) {
            return new Plan.Verification(
                    Plan.Verification.Verdict.OPEN, "Another plan may serve more trips. Plan again, with more time.");
        }
        long cost = plan.figures().worstLateMinutes() * TransportModel.LATENESS_WEIGHT
                + plan.figures().drivingMinutes();
        long bound = optimal
                ? result.report().worstCost()
                : Math.max(0, result.lowerBound().orElseThrow());
        return cost <= bound
                ? new Plan.Verification(
                        Plan.Verification.Verdict.PROVEN,
                        "No plan serves more trips, is less late in the worst case, or does as well with less driving.")
                : new Plan.Verification(Plan.Verification.Verdict.GAP, gap(cost, bound));
    }

    /** Splits a cost back into its lateness and its driving. */
    static String gap(long cost, long bound) {
        long weight = TransportModel.LATENESS_WEIGHT;
        return bound / weight < cost / weight
                ? within("The worst lateness", cost / weight, bound / weight)
                        + "Another plan could be at most %d min less late in the worst case."
                                .formatted(cost / weight - bound / weight)
                : "No plan is less late in the worst case. " + within("The driving", cost % weight, bound % weight)
                        + "Another could drive at most %d min less.".formatted(cost - bound);
    }

    /** As a share of the plan's own value, rounded up. A bound of 0 tells nothing. */
    private static String within(String what, long value, long bound) {
        return bound == 0
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%s is within %.1f %% of optimal. ",
                        what,
                        Math.ceil(1000.0 * (value - bound) / value) / 10);
    }
}
