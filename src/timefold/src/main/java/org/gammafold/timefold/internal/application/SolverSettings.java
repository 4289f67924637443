package org.gammafold.timefold.internal.application;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.BackendUnavailableException;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;
import org.gammafold.timefold.internal.bridge.Dialect;
import org.jspecify.annotations.Nullable;

/** The properties of one solver: its own where it has them, and otherwise the shared ones. */
public record SolverSettings(String name, ApplicationProperties properties) {

    private static final String AUTO_PHASES = "auto";

    public Strategy strategy() {
        return value(SolvingProperties::strategy).orElse(Strategy.AUTO);
    }

    public ExactMode exactMode() {
        return value(SolvingProperties::exactMode).orElse(ExactMode.OFF);
    }

    /** The back end that a linear model would get, if any can run. This may load a native library. */
    public Optional<String> backendInUse() {
        try {
            return Optional.of(
                    backendName(value(SolvingProperties::exactBackend).orElse(ExactOptions.AUTO)));
        } catch (BackendUnavailableException e) {
            return Optional.empty();
        }
    }

    /** Whether Timefold's own manager is to search in another way than its configuration says. */
    boolean setsPhases() {
        return value(SolvingProperties::phases).isPresent();
    }

    <S> RobustSolver<S> solver(SolverConfig config) {
        SolverConfig phased = apply(config, "phases", SolvingProperties::phases, SolverSettings::withPhases);
        RobustSolver<S> solver =
                RobustSolver.<S>create(phased).withStrategy(strategy()).withExact(exactMode());
        solver = apply(solver, "threads", SolvingProperties::threads, RobustSolver::withThreads);
        solver = apply(solver, "time-limit", SolvingProperties::timeLimit, RobustSolver::withTimeLimit);
        solver = apply(solver, "exact.time-limit", SolvingProperties::exactTimeLimit, RobustSolver::withExactTimeLimit);
        return apply(solver, "exact.backend", SolvingProperties::exactBackend, SolverSettings::withCheckedBackend);
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // As in SolverConfig.withPhaseList.
    private static SolverConfig withPhases(SolverConfig config, String phases) {
        if ((config.getPhaseConfigList() != null && !config.getPhaseConfigList().isEmpty())
                || Dialect.hasNearbySelection(config)) {
            throw new IllegalArgumentException(
                    "Timefold's configuration has phases or nearby selection too. Remove those, or this property.");
        }
        if (phases.strip().equalsIgnoreCase(AUTO_PHASES)) {
            return config;
        }
        try {
            Class<?> moves =
                    Class.forName(phases.strip(), true, Thread.currentThread().getContextClassLoader());
            Method method = moves.getMethod("phases", Class.class);
            if (!Modifier.isStatic(method.getModifiers()) || !(method.invoke(null, moves) instanceof List list)) {
                throw new NoSuchMethodException(method.toString());
            }
            return new SolverConfig(config).withPhaseList(list);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException("The class (%s) gives no phases: %s".formatted(phases, e.getCause()), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "The value (%s) must be auto, or the full name of your subclass of RouteMoves. A nested class is written Outer$Inner."
                            .formatted(phases),
                    e);
        }
    }

    private static <S> RobustSolver<S> withCheckedBackend(RobustSolver<S> solver, String backend) {
        var unused = backendName(backend);
        return solver.withBackend(backend);
    }

    private static String backendName(String backend) {
        try (LinearSolver solver = LinearSolver.of(new ExactOptions(backend, 1, 0))) {
            return solver.backendName();
        }
    }

    private <R, T> R apply(
            R target, String key, Function<SolvingProperties, @Nullable T> property, BiFunction<R, T, R> setter) {
        try {
            return value(property).map(value -> setter.apply(target, value)).orElse(target);
        } catch (IllegalArgumentException | BackendUnavailableException e) {
            String owner = own(property).isPresent() ? "solver." + name + "." : "";
            throw new PropertyException(properties.prefix() + owner + key + ": " + e.getMessage());
        }
    }

    private <T> Optional<T> value(Function<SolvingProperties, @Nullable T> property) {
        return own(property).or(() -> Optional.ofNullable(property.apply(properties.shared())));
    }

    private <T> Optional<T> own(Function<SolvingProperties, @Nullable T> property) {
        return Optional.ofNullable(properties.named().get(name)).map(property);
    }
}
