package org.gammafold.demo.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.timefold.RobustJob;
import org.gammafold.timefold.RobustSolver;
import org.jspecify.annotations.Nullable;

/** Plans and sweeps with the extension's solver. */
@Singleton
public final class Planner {

    /** The values of Γ in the chart of cost against risk. */
    public static final List<Double> SWEEP = List.of(0.0, 1.0, 2.0, 3.0, 4.0, 5.0);

    /** How often a short search follows, to make room for the legs that have to wait for an earlier one. */
    private static final int FURTHER_SEARCHES = 2;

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
        Aim aim = Aim.of(kind, situation);
        Routes found = search(
                situation.schedule(aim, Routes.of(earlier), Map.of()),
                limit,
                stop,
                better -> onImprovement.accept(new PlanWriter(situation, better).write(kind)));
        LegOrder best = LegOrder.of(situation, aim, found);
        var waits = new HashMap<>(best.waits());
        for (int again = 0; again < FURTHER_SEARCHES && !best.waits().isEmpty() && !stop.isStopped(); again++) {
            found = search(situation.schedule(aim, found, waits), limit.dividedBy(5), stop, better -> {});
            LegOrder next = LegOrder.of(situation, aim, found);
            next.waits().forEach((trip, time) -> waits.merge(trip, time, Math::max));
            best = score(solver, next.schedule()).compareTo(score(solver, best.schedule())) >= 0 ? next : best;
        }
        return new PlanWriter(situation, best.schedule().routes()).simulated().write(kind);
    }

    private Routes search(Schedule problem, Duration limit, Deadline stop, Consumer<Routes> onImprovement) {
        if (!problem.hasChoices()) {
            return problem.routes();
        }
        RobustJob<Schedule> job = solver.withTimeLimit(limit)
                .start(problem, better -> onImprovement.accept(better.plan().routes()));
        try (var unused = stop.onStop(job::stop)) {
            return job.result().join().plan().routes();
        }
    }

    static HardMediumSoftLongScore score(RobustSolver<Schedule> solver, Schedule schedule) {
        return HardMediumSoftLongScore.parseScore(solver.report(schedule).worstScore());
    }

    /**
     * Makes a plan for each Γ of {@link #SWEEP}, each within the limit. A plan that the page shows stands for its own Γ
     * while it is current, so that the chart and the comparison give the same figures.
     */
    public Tradeoff sweep(Situation situation, List<Plan> shown, Duration limit, Deadline stop) {
        var routes = new TreeMap<Integer, Routes>();
        for (Plan plan : shown) {
            if (plan.kind() != PlanKind.PADDED && situation.isThatOf(plan)) {
                routes.putIfAbsent(plan.kind() == PlanKind.ROBUST ? plan.gamma() : 0, Routes.of(plan));
            }
        }
        Routes ordinary = routes.computeIfAbsent(
                0,
                none -> search(
                        situation.schedule(Aim.robust(0), Routes.of(situation.promised()), Map.of()),
                        limit,
                        stop,
                        better -> {}));
        List<Double> missing = SWEEP.stream()
                .filter(gamma -> !routes.containsKey(gamma.intValue()))
                .toList();
        Schedule problem = situation.schedule(Aim.robust(1), ordinary, Map.of());
        if (problem.hasChoices()) {
            for (var result : solver.withTimeLimit(limit)
                    .sweep(problem, missing, stop, null)
                    .results()) {
                routes.put(
                        (int) result.robustness().set().gamma(), result.plan().routes());
            }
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
}
