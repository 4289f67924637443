package org.gammafold.quarkus.internal;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.BackendUnavailableException;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;

/** The properties of one solver: its own where it has them, and otherwise the shared ones. */
record SolverSettings(String name, GammafoldConfig config) {

    Strategy strategy() {
        return value(SolvingConfig::strategy).orElse(Strategy.AUTO);
    }

    ExactMode exactMode() {
        return value(SolvingConfig::exactMode).orElse(ExactMode.OFF);
    }

    String backend() {
        return value(SolvingConfig::exactBackend).orElse(ExactOptions.AUTO);
    }

    /** The back end that a linear model would get, if any can run. This may load a native library. */
    Optional<String> backendInUse() {
        try {
            return Optional.of(linearSolver(backend()).backendName());
        } catch (BackendUnavailableException e) {
            return Optional.empty();
        }
    }

    <S> RobustSolver<S> applyTo(RobustSolver<S> plain) {
        RobustSolver<S> solver = plain.withStrategy(strategy()).withExact(exactMode());
        solver = apply(solver, "threads", SolvingConfig::threads, RobustSolver::withThreads);
        solver = apply(solver, "time-limit", SolvingConfig::timeLimit, RobustSolver::withTimeLimit);
        solver = apply(solver, "exact.time-limit", SolvingConfig::exactTimeLimit, RobustSolver::withExactTimeLimit);
        return apply(solver, "exact.backend", SolvingConfig::exactBackend, SolverSettings::withCheckedBackend);
    }

    private static <S> RobustSolver<S> withCheckedBackend(RobustSolver<S> solver, String backend) {
        var unused = linearSolver(backend);
        return solver.withBackend(backend);
    }

    private static LinearSolver linearSolver(String backend) {
        return LinearSolver.of(new ExactOptions(backend, 1, 0));
    }

    private <S, T> RobustSolver<S> apply(
            RobustSolver<S> solver,
            String key,
            Function<SolvingConfig, Optional<T>> property,
            BiFunction<RobustSolver<S>, T, RobustSolver<S>> setter) {
        try {
            return value(property).map(value -> setter.apply(solver, value)).orElse(solver);
        } catch (IllegalArgumentException | BackendUnavailableException e) {
            String owner = own(property).isPresent() ? "solver." + name + "." : "";
            throw new ConfigurationException(SetProperties.PREFIX + owner + key + ": " + e.getMessage());
        }
    }

    private <T> Optional<T> value(Function<SolvingConfig, Optional<T>> property) {
        return own(property).or(() -> property.apply(config.solving()));
    }

    private <T> Optional<T> own(Function<SolvingConfig, Optional<T>> property) {
        return Optional.ofNullable(config.solver().get(name)).flatMap(property);
    }
}
