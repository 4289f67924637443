package org.gammafold.quarkus.internal;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.arc.Arc;
import io.quarkus.arc.InjectableBean;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.util.TypeLiteral;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gammafold.exact.Formulation;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.internal.application.ApplicationSolvers;

/** Finds what a solver needs among the application's beans. */
record ArcBeans(SolverMetrics metrics) implements ApplicationSolvers.Beans {

    /** Those for this solution class that have the solver's name as their {@link Identifier}, or else no qualifier. */
    @Override
    public Map<String, Supplier<Formulation<?>>> formulations(String solver, Class<?> solutionClass) {
        Map<String, Supplier<Formulation<?>>> own = formulations(solutionClass, Identifier.Literal.of(solver));
        return own.isEmpty() ? formulations(solutionClass, Default.Literal.INSTANCE) : own;
    }

    private static Map<String, Supplier<Formulation<?>>> formulations(Class<?> solutionClass, Annotation qualifier) {
        var found = new TreeMap<String, Supplier<Formulation<?>>>();
        Arc.container()
                .select(new TypeLiteral<Formulation<?>>() {}, Any.Literal.INSTANCE, qualifier)
                .handlesStream()
                .filter(handle ->
                        handle.getBean().getTypes().stream().anyMatch(type -> formulates(type, solutionClass)))
                .forEach(handle -> found.put(handle.getBean().toString(), handle::get));
        return found;
    }

    private static boolean formulates(Type type, Class<?> solutionClass) {
        return type instanceof ParameterizedType generic
                && generic.getRawType() == Formulation.class
                && generic.getActualTypeArguments()[0] == solutionClass;
    }

    @Override
    public String qualifier() {
        return "@Identifier";
    }

    @Override
    public void solved(String solver, RobustResult<?> result) {
        metrics.record(solver, result);
    }

    /** The managers that Timefold's extension makes for a solver: a named one, and one without a name for an only solver. */
    static List<Object> solverManagers(String solver) {
        BeanManager manager = Arc.container().beanManager();
        return manager.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .filter(bean -> isManager(bean)
                        && (solver.equals(bean.getName())
                                ? isSynthetic(bean)
                                : bean.getBeanClass().getName().startsWith("ai.timefold.") && !isSynthetic(bean)))
                .map(bean -> manager.getReference(bean, Object.class, manager.createCreationalContext(bean)))
                .toList();
    }

    private static boolean isManager(Bean<?> bean) {
        return bean.getTypes().stream()
                .anyMatch(type -> (type instanceof ParameterizedType generic ? generic.getRawType() : type)
                        == SolverManager.class);
    }

    private static boolean isSynthetic(Bean<?> bean) {
        return bean instanceof InjectableBean<?> injectable && injectable.getKind() == InjectableBean.Kind.SYNTHETIC;
    }
}
