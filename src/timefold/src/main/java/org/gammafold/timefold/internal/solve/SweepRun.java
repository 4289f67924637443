package org.gammafold.timefold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.model.UserModel;
import org.jspecify.annotations.Nullable;

/** Solves one problem at several robustnesses, which share one prover and each other's plans. */
public final class SweepRun<S> {

    private final UserModel<S> model;
    private final SolverOptions<S> options;
    private final List<Robustness> settings;
    private final List<Solve<S>> solves = new ArrayList<>();

    /** A row for the problem and for each plan found. Its cells share that plan, whatever robustness it carries. */
    private final List<List<ScoredPlan<S>>> scores = new ArrayList<>();

    public SweepRun(UserModel<S> model, SolverOptions<S> options, List<Robustness> settings) {
        this.model = model;
        this.options = options;
        this.settings = settings;
    }

    public List<SolveState<S>> run(
            S problem, @Nullable Prover<S> prover, Deadline stop, @Nullable Consumer<SolveState<S>> listener) {
        if (prover != null) {
            prover.expect(settings);
        }
        share(problem);
        for (int index = 0; index < settings.size(); index++) {
            Robustness robustness = settings.get(index);
            ScoredPlan<S> start = bestUnder(index);
            if (stop.isOver()) {
                solves.add(new Solve<>(model, options, robustness, start));
            } else {
                var solve = new Solve<>(model, options, robustness, model.score(start.plan(), robustness));
                solve.run(prover, stop, listener);
                solves.add(solve);
                share(solve.best().plan());
            }
        }
        return solves.stream().map(Solve::state).toList();
    }

    /** How the plan of one of the states fares under each robustness. */
    public List<ScoredPlan<S>> scores(SolveState<S> state) {
        return scores.stream()
                .filter(row -> row.get(0).plan() == state.best().plan())
                .findFirst()
                .orElseThrow();
    }

    /** Scores a plan under every robustness at once, so that a sweep that is stopped has little left to do. */
    private void share(S plan) {
        List<ScoredPlan<S>> row = settings.stream()
                .map(robustness -> model.score(plan, robustness))
                .map(copy -> new ScoredPlan<>(plan, copy.score(), copy.complete()))
                .toList();
        scores.add(row);
        for (int index = 0; index < solves.size(); index++) {
            solves.get(index).offer(row.get(index));
        }
    }

    private ScoredPlan<S> bestUnder(int index) {
        return scores.stream()
                .map(row -> row.get(index))
                .reduce((best, next) -> next.isBetterThan(best) ? next : best)
                .orElseThrow();
    }
}
