package org.gammafold.quarkus.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.arc.Arc;
import io.quarkus.arc.SyntheticCreationalContext;
import io.quarkus.runtime.RuntimeValue;
import io.quarkus.runtime.ShutdownContext;
import io.quarkus.runtime.annotations.Recorder;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.metrics.MetricsFactory;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.application.ApplicationProperties;
import org.gammafold.timefold.internal.application.ApplicationSolvers;
import org.gammafold.timefold.internal.application.PropertyException;
import org.gammafold.timefold.internal.application.SolvingProperties;

/** What the build steps run at start-up. */
@Recorder
public class GammafoldRecorder {

    private final RuntimeValue<GammafoldConfig> config;

    public GammafoldRecorder(RuntimeValue<GammafoldConfig> config) {
        this.config = config;
    }

    /** Makes {@link Robustness#configured} see the properties, and fails if they are wrong. */
    public void installSettings(ShutdownContext shutdown) {
        shutdown.addLastShutdownTask(ApplicationSolvers::uninstall);
        try {
            ApplicationSolvers.install(() -> SetProperties.read(ConfigProvider.getConfig()));
        } catch (PropertyException e) {
            throw withoutStackTrace(e);
        }
    }

    /** Quarkus shows only the message of this exception, if it has no cause. */
    private static ConfigurationException withoutStackTrace(PropertyException mistake) {
        return new ConfigurationException(mistake.getMessage());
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

    public Supplier<ApplicationSolvers> solvers(
            Map<String, Supplier<SolverConfig>> suppliers,
            RuntimeValue<SolverMetrics> metrics,
            ShutdownContext shutdown) {
        var made = new AtomicReference<ApplicationSolvers>();
        shutdown.addShutdownTask(() -> Optional.ofNullable(made.get()).ifPresent(ApplicationSolvers::close));
        return () -> {
            var configs = new TreeMap<String, SolverConfig>();
            suppliers.forEach((name, supplier) -> configs.put(name, supplier.get()));
            try {
                var solvers = new ApplicationSolvers(configs, properties(), new ArcBeans(metrics.getValue()));
                made.set(solvers);
                configs.keySet().forEach(name -> solvers.applyPhases(name, () -> ArcBeans.solverManagers(name)));
                return solvers;
            } catch (PropertyException e) {
                throw withoutStackTrace(e);
            }
        };
    }

    private ApplicationProperties properties() {
        var named = new TreeMap<String, SolvingProperties>();
        config.getValue().solver().forEach((name, group) -> named.put(name, properties(group)));
        return new ApplicationProperties(
                SetProperties.PREFIX, properties(config.getValue().solving()), named);
    }

    private static SolvingProperties properties(SolvingConfig group) {
        return new SolvingProperties(
                group.phases().orElse(null),
                group.strategy().orElse(null),
                group.threads().orElse(null),
                group.timeLimit().orElse(null),
                group.exactMode().orElse(null),
                group.exactBackend().orElse(null),
                group.exactTimeLimit().orElse(null));
    }

    public Function<SyntheticCreationalContext<RobustSolver<?>>, RobustSolver<?>> solver(String name) {
        return context -> context.getInjectedReference(ApplicationSolvers.class).get(name);
    }
}
