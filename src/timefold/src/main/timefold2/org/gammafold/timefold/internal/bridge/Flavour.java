package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import java.util.List;

/** What sets Timefold 2 apart. */
final class Flavour {

    static final String SOLVER = "Timefold";
    static final String LEAST_VERSION = "2.2";
    static final String OTHER_ARTIFACTS =
            "Upgrade Timefold. For Timefold 1, depend on gammafold-timefold or gammafold-quarkus instead.";

    private Flavour() {}

    /** The default moves for a kind of variable that not every version has. */
    @SuppressWarnings("rawtypes") // As in UnionMoveSelectorConfig.
    static List<MoveSelectorConfig> chainMoves(List<GenuineVariableDescriptor<?>> variables) {
        return List.of();
    }
}
