package org.gammafold.timefold.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.internal.model.UserModel;
import org.jspecify.annotations.Nullable;

/** Solves one problem at several robustnesses, which share one prover and each other's plans. */
public final class SweepRun<S> {

    private final UserModel<S> model;
    private final SolverOptions<S> options;
    private final List<Robustness> settings;
    private final List<Solve<S>> solves = new ArrayList<>();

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
        for (Robustness robustness : settings) {
            var solve = new Solve<>(model, options, robustness, model.score(problem, robustness));
            solves.forEach(earlier -> solve.offer(model.score(earlier.best().plan(), robustness)));
            solve.run(prover, stop, listener);
            for (int earlier = 0; earlier < solves.size(); earlier++) {
                solves.get(earlier).offer(model.score(solve.best().plan(), settings.get(earlier)));
            }
            solves.add(solve);
        }
        return solves.stream().map(Solve::state).toList();
    }
}
