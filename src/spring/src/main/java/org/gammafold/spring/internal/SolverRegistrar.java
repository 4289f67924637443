package org.gammafold.spring.internal;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.spring.boot.autoconfigure.TimefoldSolverAotFactory;
import ai.timefold.solver.spring.boot.autoconfigure.config.SolverProperties;
import ai.timefold.solver.spring.boot.autoconfigure.config.TimefoldProperties;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.application.ApplicationSolvers;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.Environment;

/** Installs the settings before any bean exists, and adds a {@link RobustSolver} bean beside each of Timefold's solvers. */
final class SolverRegistrar implements BeanFactoryPostProcessor, DisposableBean {

    private static final String DEFAULT_SOLVER = "default";
    private static final String DEFAULT_MANAGER = "solverManager";
    private static final String SOLVERS = "gammafoldSolvers";

    private final Environment environment;

    SolverRegistrar(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
        var properties = new EnvironmentProperties(environment);
        ApplicationSolvers.install(properties::sets);
        var registry = (BeanDefinitionRegistry) factory;
        Map<String, SolverConfig> named = namedSolvers(factory);
        Supplier<ApplicationSolvers> solvers = () -> factory.getBean(SOLVERS, ApplicationSolvers.class);

        var all = new RootBeanDefinition(
                ApplicationSolvers.class,
                () -> new ApplicationSolvers(
                        named.isEmpty() ? onlySolver(factory) : named,
                        properties.solving(),
                        new SpringBeans(factory, named.keySet())));
        all.setLazyInit(false);
        registry.registerBeanDefinition(SOLVERS, all);

        if (named.isEmpty() && factory.getBeanNamesForType(RobustSolver.class, true, false).length == 0) {
            registry.registerBeanDefinition(
                    "robustSolver", solverBean(() -> solvers.get().get(onlyName())));
        }
        named.forEach((name, config) -> {
            RootBeanDefinition bean = solverBean(() -> solvers.get().get(name));
            bean.setTargetType(ResolvableType.forClassWithGenerics(RobustSolver.class, config.getSolutionClass()));
            // Timefold's manager has the solver's name as its bean name, so here it can only be a qualifier.
            bean.addQualifier(new AutowireCandidateQualifier(Qualifier.class, name));
            registry.registerBeanDefinition(name + "RobustSolver", bean);
        });

        factory.addBeanPostProcessor(new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof SolverManager && (named.containsKey(name) || name.equals(DEFAULT_MANAGER))) {
                    solvers.get().applyPhases(named.isEmpty() ? onlyName() : name, () -> List.of(bean));
                }
                return bean;
            }
        });
    }

    @SuppressWarnings("rawtypes") // A bean definition takes a class.
    private static RootBeanDefinition solverBean(Supplier<RobustSolver> solver) {
        var bean = new RootBeanDefinition(RobustSolver.class, solver);
        bean.setLazyInit(true);
        return bean;
    }

    /** With several solvers, Timefold has no bean for their configurations, but passes each as XML to a factory method. */
    private static Map<String, SolverConfig> namedSolvers(ConfigurableListableBeanFactory factory) {
        var configs = new TreeMap<String, SolverConfig>();
        for (String name : factory.getBeanDefinitionNames()) {
            BeanDefinition bean = factory.getBeanDefinition(name);
            if (TimefoldSolverAotFactory.class.getName().equals(bean.getFactoryBeanName())
                    && "solverManagerSupplier".equals(bean.getFactoryMethodName())) {
                Object xml = bean.getConstructorArgumentValues()
                        .getGenericArgumentValues()
                        .get(0)
                        .getValue();
                configs.put(name, new TimefoldSolverAotFactory().solverConfigSupplier(String.valueOf(xml)));
            }
        }
        return configs;
    }

    private Map<String, SolverConfig> onlySolver(ConfigurableListableBeanFactory factory) {
        SolverConfig config = factory.getBeanProvider(SolverConfig.class).getIfUnique();
        return config == null || config.getSolutionClass() == null ? Map.of() : Map.of(onlyName(), config);
    }

    private String onlyName() {
        Map<String, SolverProperties> solvers = Binder.get(environment)
                .bindOrCreate("timefold", TimefoldProperties.class)
                .getSolver();
        return solvers == null || solvers.size() != 1
                ? DEFAULT_SOLVER
                : solvers.keySet().iterator().next();
    }

    @Override
    public void destroy() {
        ApplicationSolvers.uninstall();
    }
}
