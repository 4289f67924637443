package org.gammafold.quarkus.deployment.internal;

import ai.timefold.solver.quarkus.deployment.GeneratedGizmoClasses;
import ai.timefold.solver.quarkus.deployment.SolverConfigBuildItem;
import io.quarkus.deployment.annotations.BuildStep;
import java.lang.reflect.Field;
import java.util.Set;

/** Reads the solvers from the extension of Timefold 1, which has no getters for the classes that it generates. */
class TimefoldSolversProcessor {

    @BuildStep
    SolversBuildItem solvers(SolverConfigBuildItem timefold) throws ReflectiveOperationException {
        GeneratedGizmoClasses generated = timefold.getGeneratedGizmoClasses();
        return generated == null
                ? SolversBuildItem.none()
                : new SolversBuildItem(
                        timefold.getSolverConfigMap(),
                        read(generated, "generatedGizmoMemberAccessorClassSet"),
                        read(generated, "generatedGizmoSolutionClonerClassSet"));
    }

    @SuppressWarnings("unchecked")
    private static Set<String> read(GeneratedGizmoClasses generated, String name) throws ReflectiveOperationException {
        Field field = GeneratedGizmoClasses.class.getDeclaredField(name);
        field.setAccessible(true);
        return (Set<String>) field.get(generated);
    }
}
