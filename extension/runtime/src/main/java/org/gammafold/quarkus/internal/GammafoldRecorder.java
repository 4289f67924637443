package org.gammafold.quarkus.internal;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.arc.Arc;
import io.quarkus.arc.SyntheticCreationalContext;
import io.quarkus.runtime.RuntimeValue;
import io.quarkus.runtime.ShutdownContext;
import io.quarkus.runtime.annotations.Recorder;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.metrics.MetricsFactory;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;
import org.gammafold.core.Robustness;
import org.gammafold.core.internal.Configured;
import org.gammafold.timefold.RobustSolver;

/** What the build steps run at start-up. */
@Recorder
public class GammafoldRecorder {

    private final RuntimeValue<GammafoldConfig> config;

    public GammafoldRecorder(RuntimeValue<GammafoldConfig> config) {
        this.config = config;
    }

    /** Makes {@link Robustness#configured} see the properties, and fails if they are wrong. */
    public void installSettings(ShutdownContext shutdown) {
        shutdown.addLastShutdownTask(() -> Configured.install(null));
        try {
            Configured.install(SetProperties.read(ConfigProvider.getConfig()));
            var unused = Robustness.configured();
        } catch (IllegalArgumentException e) {
            // Without a cause, Quarkus shows the message and no stack trace.
            throw new ConfigurationException(e.getMessage());
        }
    }

    /** Timefold's bean for the default solver, which the application may have replaced. */
    public Supplier<SolverConfig> solverConfigBean() {
        return () -> Arc.container().select(SolverConfig.class).get();
    }

    public RuntimeValue<SolverMetrics> metrics() {
        return new RuntimeValue<>(new SolverMetrics());
    }

    public Consumer<MetricsFactory> registerMeters(RuntimeValue<SolverMetrics> metrics, Set<String> solvers) {
        return factory -> metrics.getValue().register(factory, solvers);
    }

    /** The searches end with the application, so that none outlives a reload in dev mode. */
    public Supplier<ManagedSolvers> solvers(
            Map<String, Supplier<SolverConfig>> suppliers,
            Set<String> robust,
            RuntimeValue<SolverMetrics> metrics,
            ShutdownContext shutdown) {
        ExecutorService executor = Executors.newCachedThreadPool(task -> {
            var thread = new Thread(task, "gammafold-search");
            thread.setDaemon(true);
            return thread;
        });
        shutdown.addShutdownTask(executor::shutdownNow);
        return () -> {
            var configs = new TreeMap<String, SolverConfig>();
            suppliers.forEach((name, supplier) -> {
                if (robust.contains(name)) {
                    configs.put(name, supplier.get());
                } else {
                    // Defines the constraints now, so that a robust one misses the Robustness before the first solve.
                    var unused = SolverFactory.create(supplier.get());
                }
            });
            return new ManagedSolvers(configs, config.getValue(), executor, metrics.getValue());
        };
    }

    public Function<SyntheticCreationalContext<RobustSolver<?>>, RobustSolver<?>> solver(String name) {
        return context -> context.getInjectedReference(ManagedSolvers.class).get(name);
    }
}
