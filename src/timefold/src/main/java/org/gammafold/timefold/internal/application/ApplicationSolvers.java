package org.gammafold.timefold.internal.application;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.gammafold.core.Robustness;
import org.gammafold.core.internal.BudgetNames;
import org.gammafold.core.internal.Configured;
import org.gammafold.core.internal.Settings;
import org.gammafold.exact.Formulation;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.bridge.Hooks;
import org.gammafold.timefold.internal.model.RobustnessField;
import org.gammafold.timefold.internal.terms.RobustnessFact;

/** One robust solver for each of Timefold's solvers whose solution has a {@link Robustness}. Made at start-up. */
public final class ApplicationSolvers implements AutoCloseable {

    private static final System.Logger LOG = System.getLogger(ApplicationSolvers.class.getName());

    private final Map<String, Entry> entries = new TreeMap<>();
    private final Map<String, SolverConfig> configs;
    private final ExecutorService executor = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "gammafold-search");
        thread.setDaemon(true);
        return thread;
    });

    /** What a framework knows of its beans. */
    public interface Beans {

        /** The beans, by a description, that may be a solver's {@link Formulation}. */
        Map<String, Supplier<Formulation<?>>> formulations(String solver, Class<?> solutionClass);

        /** The annotation that ties a formulation to a solver. */
        String qualifier();

        /** Is told of every final result. */
        default void solved(String solver, RobustResult<?> result) {}
    }

    /** One solver. */
    public record Entry(SolverSettings settings, RobustSolver<?> solver, boolean hasFormulation) {}

    /**
     * Makes {@link Robustness#configured} see the properties of the uncertainty sets.
     *
     * @throws PropertyException if they are wrong
     */
    public static void install(Supplier<Settings> sets) {
        try {
            Configured.install(sets.get());
            var unused = Robustness.configured();
        } catch (IllegalArgumentException e) {
            uninstall();
            throw new PropertyException(String.valueOf(e.getMessage()));
        }
    }

    public static void uninstall() {
        Configured.install(null);
        BudgetNames.install(null);
    }

    /** Takes all of Timefold's solvers by name, and throws a {@link PropertyException} for a mistake. */
    public ApplicationSolvers(Map<String, SolverConfig> configs, ApplicationProperties properties, Beans beans) {
        this.configs = configs;
        configs.forEach((name, config) -> {
            if (RobustnessField.isIn(Objects.requireNonNull(config.getSolutionClass()))) {
                entries.put(name, entry(new SolverSettings(name, properties), config, beans));
            } else {
                // Defines the constraints now, so that a robust one misses the Robustness before the first solve.
                var unused = SolverFactory.create(config);
            }
        });
        requireKnown(
                properties.prefix() + "solver",
                properties.named().keySet(),
                entries.keySet(),
                "Maybe the name is misspelt; the solvers with a Robustness are %s.");
        // Without any solver here, the application makes its own, whose constraints are out of sight.
        if (!entries.isEmpty()) {
            var used = new TreeSet<String>();
            entries.values().forEach(entry -> used.addAll(entry.solver().budgetNames()));
            requireKnown(
                    properties.prefix() + "budgets",
                    Robustness.configured().budgets().keySet(),
                    used,
                    BudgetNames.ADVICE);
            BudgetNames.install(used);
        }
    }

    @SuppressWarnings("unchecked") // The framework has matched the formulation's type with the solution class.
    private <S> Entry entry(SolverSettings settings, SolverConfig config, Beans beans) {
        Class<?> solutionClass = Objects.requireNonNull(config.getSolutionClass());
        RobustSolver<S> solver = settings.<S>solver(config)
                .withExecutor(executor)
                .withListener(result -> beans.solved(settings.name(), result));
        Map<String, Supplier<Formulation<?>>> found = beans.formulations(settings.name(), solutionClass);
        if (found.size() > 1) {
            throw new IllegalStateException(
                    "Several beans are a Formulation<%s>: %s. Keep one, or give each the %s of its solver's name."
                            .formatted(solutionClass.getSimpleName(), found.keySet(), beans.qualifier()));
        }
        if (found.isEmpty() && settings.exactMode() != ExactMode.OFF) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Exact verification is on, but no bean is a Formulation<%s>, so the plans stay unverified. Add one."
                            .formatted(solutionClass.getSimpleName()));
        }
        for (Supplier<Formulation<?>> formulation : found.values()) {
            solver = solver.withFormulation((Formulation<S>) formulation.get());
        }
        return new Entry(settings, solver, !found.isEmpty());
    }

    private static void requireKnown(String group, Set<String> configured, Set<String> known, String advice) {
        for (String name : configured) {
            if (!known.contains(name)) {
                throw new PropertyException(
                        "Nothing uses the properties %s.%s.*. %s".formatted(group, name, advice.formatted(known)));
            }
        }
    }

    public RobustSolver<?> get(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new IllegalStateException(
                    configs.containsKey(name)
                            ? RobustnessFact.missingField("A RobustSolver")
                            : "A RobustSolver needs a @PlanningSolution class, and Timefold has found none.");
        }
        return entry.solver();
    }

    public Collection<Entry> entries() {
        return entries.values();
    }

    /** Gives Timefold's manager of a solver the search that the property {@code phases} asks for, if it is set. */
    public void applyPhases(String name, Supplier<? extends Collection<?>> solverManagers) {
        Entry entry = entries.get(name);
        if (entry != null && entry.settings().setsPhases()) {
            solverManagers
                    .get()
                    .forEach(manager ->
                            Hooks.replaceFactory(manager, entry.solver().solverFactory()));
        }
    }

    /** Ends the searches and proofs, so that none outlives the application or a reload. */
    @Override
    public void close() {
        executor.shutdownNow();
    }
}
