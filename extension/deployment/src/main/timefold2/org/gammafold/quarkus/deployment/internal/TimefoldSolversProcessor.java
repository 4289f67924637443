package org.gammafold.quarkus.deployment.internal;

import ai.timefold.solver.quarkus.deployment.api.SolverConfigBuildItem;
import io.quarkus.deployment.annotations.BuildStep;

/** Reads the solvers from the extension of Timefold 2. */
class TimefoldSolversProcessor {

    @BuildStep
    SolversBuildItem solvers(SolverConfigBuildItem timefold) {
        var generated = timefold.getGeneratedGizmoClasses();
        return generated == null
                ? SolversBuildItem.none()
                : new SolversBuildItem(
                        timefold.getSolverConfigMap(),
                        generated.memberAccessorClassSet(),
                        generated.solutionClonerClassSet());
    }
}
