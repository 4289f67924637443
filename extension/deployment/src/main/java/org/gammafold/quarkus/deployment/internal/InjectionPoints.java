package org.gammafold.quarkus.deployment.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.arc.processor.InjectionPointInfo;
import java.util.Collection;
import java.util.Objects;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.model.RobustnessField;
import org.gammafold.timefold.internal.terms.RobustnessFact;
import org.jboss.jandex.DotName;
import org.jboss.jandex.Type;

/** Says why a {@link RobustSolver} cannot be injected, where CDI would only call the dependency unsatisfied. */
final class InjectionPoints {

    static final DotName ROBUST_SOLVER = DotName.createSimple(RobustSolver.class);

    private InjectionPoints() {}

    static void check(Collection<InjectionPointInfo> injectionPoints, SolversBuildItem solvers) {
        for (InjectionPointInfo point : injectionPoints) {
            Type type = point.getRequiredType();
            if (type.name().equals(ROBUST_SOLVER) && type.kind() == Type.Kind.PARAMETERIZED_TYPE) {
                String solution =
                        type.asParameterizedType().arguments().get(0).name().toString();
                for (SolverConfig config : solvers.configs.values()) {
                    if (Objects.requireNonNull(config.getSolutionClass())
                                    .getName()
                                    .equals(solution)
                            && !RobustnessField.isIn(config.getSolutionClass())) {
                        throw new IllegalStateException(RobustnessFact.missingField(
                                "The RobustSolver<%s> in %s".formatted(solution, point.getTargetInfo())));
                    }
                }
            }
        }
    }
}
