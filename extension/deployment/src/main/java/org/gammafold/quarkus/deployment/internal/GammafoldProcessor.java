package org.gammafold.quarkus.deployment.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.quarkus.TimefoldRecorder;
import io.quarkus.arc.deployment.BeanDiscoveryFinishedBuildItem;
import io.quarkus.arc.deployment.SyntheticBeanBuildItem;
import io.quarkus.arc.deployment.UnremovableBeanBuildItem;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.ExecutionTime;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.deployment.builditem.ShutdownContextBuildItem;
import io.quarkus.deployment.metrics.MetricsFactoryConsumerBuildItem;
import io.quarkus.deployment.recording.RecorderContext;
import io.quarkus.runtime.RuntimeValue;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.gammafold.exact.Formulation;
import org.gammafold.quarkus.internal.GammafoldRecorder;
import org.gammafold.quarkus.internal.SolverMetrics;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.application.ApplicationSolvers;
import org.gammafold.timefold.internal.model.RobustnessField;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.ParameterizedType;

/** Installs the settings, and adds a {@link RobustSolver} bean beside each of Timefold's solvers. */
class GammafoldProcessor {

    static {
        // A build step would come too late: Quarkus reads those of Timefold first.
        Versions.check();
    }

    private static final String DEFAULT_SOLVER = "default";

    @BuildStep
    FeatureBuildItem feature() {
        return new FeatureBuildItem("gammafold");
    }

    @BuildStep
    UnremovableBeanBuildItem keepWhatIsLookedUp() {
        return UnremovableBeanBuildItem.beanTypes(Formulation.class, SolverConfig.class);
    }

    @BuildStep
    @Record(ExecutionTime.RUNTIME_INIT)
    void beans(
            GammafoldRecorder recorder,
            TimefoldRecorder timefold,
            RecorderContext context,
            SolversBuildItem solvers,
            BeanDiscoveryFinishedBuildItem discovered,
            ShutdownContextBuildItem shutdown,
            BuildProducer<SyntheticBeanBuildItem> beans,
            BuildProducer<MetricsFactoryConsumerBuildItem> meters) {
        InjectionPoints.check(discovered.getInjectionPoints(), solvers);
        recorder.installSettings(shutdown);

        var configs = new TreeMap<String, Supplier<SolverConfig>>();
        var robust = new TreeSet<String>();
        solvers.configs.forEach((name, config) -> {
            // Timefold has a SolverConfig bean only for its default solver.
            configs.put(
                    name,
                    solvers.configs.size() == 1 || name.equals(DEFAULT_SOLVER)
                            ? recorder.solverConfigBean()
                            : timefold.solverConfigSupplier(
                                    name,
                                    config,
                                    instances(context, solvers.accessorClasses),
                                    instances(context, solvers.clonerClasses)));
            if (RobustnessField.isIn(Objects.requireNonNull(config.getSolutionClass()))) {
                robust.add(name);
                beans.produce(solverBean(recorder, name, Objects.requireNonNull(config.getSolutionClass())));
            }
        });
        RuntimeValue<SolverMetrics> metrics = recorder.metrics();
        meters.produce(new MetricsFactoryConsumerBuildItem(recorder.registerMeters(metrics, robust)));
        beans.produce(SyntheticBeanBuildItem.configure(ApplicationSolvers.class)
                .scope(Singleton.class)
                .supplier(recorder.solvers(configs, metrics, shutdown))
                .setRuntimeInit()
                .startup(Integer.MIN_VALUE)
                .done());
    }

    /** The name is only a qualifier: as a bean name it would clash with that of Timefold's SolverManager. */
    private static SyntheticBeanBuildItem solverBean(GammafoldRecorder recorder, String name, Class<?> solutionClass) {
        return SyntheticBeanBuildItem.configure(RobustSolver.class)
                .identifier(name)
                .addType(ParameterizedType.create(RobustSolver.class, ClassType.create(solutionClass)))
                .addQualifier(Default.class)
                .addQualifier(
                        AnnotationInstance.builder(Named.class).value(name).build())
                .scope(Singleton.class)
                .addInjectionPoint(ClassType.create(ApplicationSolvers.class))
                .createWith(recorder.solver(name))
                .setRuntimeInit()
                .defaultBean()
                .done();
    }

    @SuppressWarnings("deprecation") // Timefold's recorder takes its generated classes in this form only.
    private static <T> Map<String, RuntimeValue<T>> instances(RecorderContext context, Set<String> classNames) {
        var instances = new HashMap<String, RuntimeValue<T>>();
        classNames.forEach(name -> instances.put(name, context.newInstance(name)));
        return instances;
    }
}
