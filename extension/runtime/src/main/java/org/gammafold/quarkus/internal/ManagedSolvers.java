package org.gammafold.quarkus.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Formulation;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustSolver;
import org.jboss.logging.Logger;

/** One robust solver for each of Timefold's solvers whose solution has a {@link Robustness}. Made at start-up. */
public final class ManagedSolvers {

    private static final Logger LOG = Logger.getLogger(ManagedSolvers.class);

    private final Map<String, Entry> entries = new TreeMap<>();

    ManagedSolvers(
            Map<String, SolverConfig> solvers, GammafoldConfig config, Executor executor, SolverMetrics metrics) {
        solvers.forEach((name, solver) ->
                entries.put(name, entry(new SolverSettings(name, config), solver, executor, metrics)));
        requireKnown("solver", config.solver().keySet(), entries.keySet(), "the solvers with a Robustness are");
        // Without any solver here, the application makes its own, whose constraints are out of sight.
        if (!entries.isEmpty()) {
            var used = new TreeSet<String>();
            entries.values().forEach(entry -> used.addAll(entry.solver().budgetNames()));
            requireKnown("budgets", Robustness.configured().budgets().keySet(), used, "the constraints use");
        }
    }

    private static <S> Entry entry(
            SolverSettings settings, SolverConfig config, Executor executor, SolverMetrics metrics) {
        Class<?> solutionClass = Objects.requireNonNull(config.getSolutionClass());
        RobustSolver<S> solver = settings.applyTo(RobustSolver.<S>create(config))
                .withExecutor(executor)
                .withListener(result -> metrics.record(settings.name(), result));
        Optional<Formulation<S>> formulation = Formulations.find(settings.name(), solutionClass);
        if (formulation.isEmpty() && settings.exactMode() != ExactMode.OFF) {
            LOG.warnf(
                    "Exact verification is on, but no bean is a Formulation<%s>, so the plans stay unverified. Add one.",
                    solutionClass.getSimpleName());
        }
        return new Entry(settings, formulation.map(solver::withFormulation).orElse(solver), formulation.isPresent());
    }

    private static void requireKnown(String group, Set<String> configured, Set<String> known, String knownAre) {
        for (String name : configured) {
            if (!known.contains(name)) {
                throw new ConfigurationException(
                        "Nothing uses the properties %s%s.%s.*. Maybe the name is misspelt; %s %s."
                                .formatted(SetProperties.PREFIX, group, name, knownAre, known));
            }
        }
    }

    RobustSolver<?> get(String name) {
        return Objects.requireNonNull(entries.get(name)).solver();
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    record Entry(SolverSettings settings, RobustSolver<?> solver, boolean hasFormulation) {}
}
