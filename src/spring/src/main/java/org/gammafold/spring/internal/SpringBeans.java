package org.gammafold.spring.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gammafold.exact.Formulation;
import org.gammafold.timefold.internal.application.ApplicationSolvers;
import org.springframework.beans.factory.annotation.BeanFactoryAnnotationUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Finds what a solver needs among the application's beans. */
record SpringBeans(ConfigurableListableBeanFactory factory, Set<String> solvers) implements ApplicationSolvers.Beans {

    /** Those for this solution class that have the solver's name as their qualifier, or else that of no solver. */
    @Override
    public Map<String, Supplier<Formulation<?>>> formulations(String solver, Class<?> solutionClass) {
        List<String> all = List.of(
                factory.getBeanNamesForType(ResolvableType.forClassWithGenerics(Formulation.class, solutionClass)));
        List<String> own = all.stream()
                .filter(bean -> BeanFactoryAnnotationUtils.isQualifierMatch(solver::equals, bean, factory))
                .toList();
        List<String> shared = all.stream()
                .filter(bean -> !BeanFactoryAnnotationUtils.isQualifierMatch(solvers::contains, bean, factory))
                .toList();
        var found = new TreeMap<String, Supplier<Formulation<?>>>();
        (own.isEmpty() ? shared : own).forEach(bean -> found.put(bean, () -> (Formulation<?>) factory.getBean(bean)));
        return found;
    }

    @Override
    public String qualifier() {
        return "@Qualifier";
    }
}
