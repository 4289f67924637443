package org.gammafold.quarkus.internal;

import io.quarkus.arc.Arc;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.util.TypeLiteral;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.gammafold.exact.Formulation;

/** Finds a solver's {@link Formulation} among the application's beans. */
final class Formulations {

    private Formulations() {}

    /** The bean for this solution class that has the solver's name as its {@link Identifier}, or else no qualifier. */
    static <S> Optional<Formulation<S>> find(String solverName, Class<?> solutionClass) {
        return Formulations.<S>find(solutionClass, Identifier.Literal.of(solverName))
                .or(() -> find(solutionClass, Default.Literal.INSTANCE));
    }

    @SuppressWarnings("unchecked")
    private static <S> Optional<Formulation<S>> find(Class<?> solutionClass, Annotation qualifier) {
        List<? extends Instance.Handle<Formulation<?>>> found = Arc.container()
                .select(new TypeLiteral<Formulation<?>>() {}, Any.Literal.INSTANCE, qualifier)
                .handlesStream()
                .filter(handle ->
                        handle.getBean().getTypes().stream().anyMatch(type -> formulates(type, solutionClass)))
                .toList();
        if (found.size() > 1) {
            throw new IllegalStateException(("Several beans are a Formulation<%s>: %s."
                            + " Keep one, or give each the @Identifier of its solver's name.")
                    .formatted(
                            solutionClass.getSimpleName(),
                            found.stream().map(Instance.Handle::getBean).toList()));
        }
        return found.stream().findFirst().map(handle -> (Formulation<S>) handle.get());
    }

    private static boolean formulates(Type type, Class<?> solutionClass) {
        return type instanceof ParameterizedType generic
                && generic.getRawType() == Formulation.class
                && generic.getActualTypeArguments()[0] == solutionClass;
    }
}
