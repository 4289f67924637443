package org.gammafold.timefold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Prover;
import org.jspecify.annotations.Nullable;

/** Solves one problem at several robustnesses, which share one prover and each other's plans. */
final class SweepRun<S> {

    private final Model<S> model;
    private final SolverOptions<S> options;
    private final List<Robustness> settings;
    private final List<Solve<S>> solves = new ArrayList<>();

    SweepRun(Model<S> model, SolverOptions<S> options, List<Robustness> settings) {
        this.model = model;
        this.options = options;
        this.settings = settings;
    }

    Sweep<S> run(S problem, @Nullable Prover<S> prover, Deadline stop, @Nullable Consumer<RobustResult<S>> listener) {
        if (prover != null) {
            prover.expect(settings);
        }
        for (Robustness robustness : settings) {
            var solve = new Solve<>(model, options, robustness, model.score(problem, robustness));
            solves.forEach(earlier -> solve.offer(model.score(earlier.best().plan(), robustness)));
            solve.run(prover, stop, listener);
            for (int earlier = 0; earlier < solves.size(); earlier++) {
                solves.get(earlier).offer(model.score(solve.best().plan(), settings.get(earlier)));
            }
            solves.add(solve);
        }
        return new Sweep<>(
                solves.stream().map(Solve::result).toList(),
                solves.stream().map(solve -> costs(solve.best().plan())).toList());
    }

    private List<Sweep.Cost> costs(S plan) {
        return settings.stream()
                .map(robustness -> model.score(plan, robustness))
                .map(scored -> new Sweep.Cost(scored.feasible(), scored.cost()))
                .toList();
    }
}
