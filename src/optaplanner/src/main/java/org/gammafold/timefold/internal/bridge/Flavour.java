package org.gammafold.timefold.internal.bridge;

import java.util.List;
import org.optaplanner.core.config.heuristic.selector.move.MoveSelectorConfig;
import org.optaplanner.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;

/** What sets OptaPlanner apart. */
final class Flavour {

    static final String SOLVER = "OptaPlanner";
    static final String LEAST_VERSION = "10.2";
    static final String OTHER_ARTIFACTS = "Upgrade OptaPlanner. For Timefold, depend on gammafold-timefold instead.";

    private Flavour() {}

    /** OptaPlanner has no default moves of its own for chained variables. */
    @SuppressWarnings("rawtypes") // As in UnionMoveSelectorConfig.
    static List<MoveSelectorConfig> chainMoves(List<GenuineVariableDescriptor<?>> variables) {
        return List.of();
    }
}
