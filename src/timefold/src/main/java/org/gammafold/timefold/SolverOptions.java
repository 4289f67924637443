package org.gammafold.timefold;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Formulation;
import org.jspecify.annotations.Nullable;

/** The settings of a robust solver, which changes only copies that nobody else has seen. */
final class SolverOptions<S> {

    Strategy strategy = Strategy.AUTO;

    @Nullable
    Duration timeLimit;

    int threads = 1;
    long seed;
    Executor executor = Threads::start;

    @Nullable
    Formulation<S> formulation;

    ExactMode exact = ExactMode.OFF;
    String backend = ExactOptions.AUTO;
    Duration exactTimeLimit = Duration.ofSeconds(30);
    Consumer<RobustResult<S>> listener = result -> {};

    SolverOptions<S> copy() {
        var copy = new SolverOptions<S>();
        copy.strategy = strategy;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.executor = executor;
        copy.formulation = formulation;
        copy.exact = exact;
        copy.backend = backend;
        copy.exactTimeLimit = exactTimeLimit;
        copy.listener = listener;
        return copy;
    }
}
