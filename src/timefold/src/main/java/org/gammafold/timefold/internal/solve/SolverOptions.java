package org.gammafold.timefold.internal.solve;

import java.time.Duration;
import java.util.concurrent.Executor;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Formulation;
import org.gammafold.timefold.internal.search.SearchSettings;
import org.gammafold.timefold.internal.search.Threads;
import org.jspecify.annotations.Nullable;

/** The settings of a robust solver, which changes only copies that nobody else has seen. */
public final class SolverOptions<S> {

    public SearchSettings.Method method = SearchSettings.Method.AUTO;
    public @Nullable Duration timeLimit;
    public int threads = 1;
    public long seed;
    public Executor executor = Threads::start;
    public @Nullable Formulation<S> formulation;

    /** Whether a solve ends with a proof. */
    public boolean proves;

    /** Whether that proof shares the time limit with the search. */
    public boolean provesWithinTimeLimit;

    public String backend = ExactOptions.AUTO;
    public Duration exactTimeLimit = Duration.ofSeconds(30);

    public SolverOptions<S> copy() {
        var copy = new SolverOptions<S>();
        copy.method = method;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.executor = executor;
        copy.formulation = formulation;
        copy.proves = proves;
        copy.provesWithinTimeLimit = provesWithinTimeLimit;
        copy.backend = backend;
        copy.exactTimeLimit = exactTimeLimit;
        return copy;
    }

    SearchSettings search(Executor watched) {
        return new SearchSettings(method, threads, seed, watched, timeLimit);
    }
}
