package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.chained.TailChainSwapMoveSelectorConfig;
import ai.timefold.solver.core.impl.domain.variable.descriptor.BasicVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import java.util.List;

/** What sets Timefold 1 apart. */
final class Flavour {

    static final String SOLVER = "Timefold";
    static final String LEAST_VERSION = "1.32";
    static final String OTHER_ARTIFACTS =
            "Upgrade Timefold. For Timefold 2, depend on gammafold-timefold2 or gammafold-quarkus-timefold2 instead.";

    private Flavour() {}

    /** The default moves for a kind of variable that not every version has. */
    @SuppressWarnings({"rawtypes", "removal"}) // Models may still have chained variables.
    static List<MoveSelectorConfig> chainMoves(List<GenuineVariableDescriptor<?>> variables) {
        return variables.size() == 1
                        && variables.get(0) instanceof BasicVariableDescriptor<?> basic
                        && basic.isChained()
                ? List.of(new TailChainSwapMoveSelectorConfig())
                : List.of();
    }
}
