package org.gammafold.quarkus.deployment.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.builder.item.SimpleBuildItem;
import java.util.Map;
import java.util.Set;

/** Timefold's solvers by name, and the classes that it generated for them, the same on every version of Timefold. */
final class SolversBuildItem extends SimpleBuildItem {

    final Map<String, SolverConfig> configs;
    final Set<String> accessorClasses;
    final Set<String> clonerClasses;

    SolversBuildItem(Map<String, SolverConfig> configs, Set<String> accessorClasses, Set<String> clonerClasses) {
        this.configs = configs;
        this.accessorClasses = accessorClasses;
        this.clonerClasses = clonerClasses;
    }

    /** For an application in which Timefold found no planning classes. */
    static SolversBuildItem none() {
        return new SolversBuildItem(Map.of(), Set.of(), Set.of());
    }
}
