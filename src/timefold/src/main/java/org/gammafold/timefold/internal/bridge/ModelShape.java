package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedEntityPlacerConfig;
import ai.timefold.solver.core.config.constructionheuristic.placer.QueuedValuePlacerConfig;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.kopt.KOptListMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.value.ValueSelectorConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.impl.domain.entity.descriptor.EntityDescriptor;
import ai.timefold.solver.core.impl.domain.solution.descriptor.SolutionDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import java.util.ArrayList;
import java.util.List;

/** Timefold's default phases and moves for a model, written out so that a search can add to them. */
@SuppressWarnings("rawtypes") // As in Timefold's configuration.
public final class ModelShape {

    private final SolutionDescriptor<?> model;

    ModelShape(SolutionDescriptor<?> model) {
        this.model = model;
    }

    static <S> List<GenuineVariableDescriptor<S>> variables(SolutionDescriptor<S> model) {
        return model.getGenuineEntityDescriptors().stream()
                .flatMap(entity -> entity.getGenuineVariableDescriptorList().stream())
                .distinct()
                .toList();
    }

    private static boolean isList(GenuineVariableDescriptor<?> variable) {
        return variable instanceof ListVariableDescriptor;
    }

    public boolean hasListVariable() {
        return variables(model).stream().anyMatch(ModelShape::isList);
    }

    /** The score of a plan without any penalty. */
    public Score<?> zeroScore() {
        return model.getScoreDefinition().getZeroScore();
    }

    public boolean hasHardLevel() {
        return model.getScoreDefinition().getFeasibleLevelsSize() > 0;
    }

    /** The number of levels that are not hard. */
    public int softLevels() {
        return model.getScoreDefinition().getLevelsSize()
                - model.getScoreDefinition().getFeasibleLevelsSize();
    }

    /** One phase for the basic variables of each entity class, and one for a list variable. */
    public List<PhaseConfig> constructionPhases() {
        var phases = new ArrayList<PhaseConfig>();
        for (EntityDescriptor<?> entity : model.getGenuineEntityDescriptors()) {
            Class<?> type = entity.getEntityClass();
            if (!entity.getGenuineVariableDescriptorList().stream().allMatch(ModelShape::isList)) {
                var entities = new EntitySelectorConfig(type);
                entities.setId(type.getName());
                phases.add(new ConstructionHeuristicPhaseConfig()
                        .withEntityPlacerConfig(new QueuedEntityPlacerConfig().withEntitySelectorConfig(entities)));
            }
            entity.getGenuineVariableDescriptorList().stream()
                    .filter(ModelShape::isList)
                    .forEach(list -> phases.add(listConstruction(type, list.getVariableName())));
        }
        return phases;
    }

    private static PhaseConfig listConstruction(Class<?> entityClass, String variable) {
        var next = new ValueSelectorConfig(variable);
        next.setId(variable);
        var same = new ValueSelectorConfig();
        same.setMimicSelectorRef(variable);
        return new ConstructionHeuristicPhaseConfig()
                .withEntityPlacerConfig(new QueuedValuePlacerConfig()
                        .withEntityClass(entityClass)
                        .withValueSelectorConfig(next)
                        .withMoveSelectorConfig(new ListChangeMoveSelectorConfig().withValueSelectorConfig(same)));
    }

    public List<MoveSelectorConfig> defaultMoves() {
        List<GenuineVariableDescriptor<?>> variables = List.copyOf(variables(model));
        var moves = new ArrayList<MoveSelectorConfig>();
        if (!variables.stream().allMatch(ModelShape::isList)) {
            moves.addAll(List.of(new ChangeMoveSelectorConfig(), new SwapMoveSelectorConfig()));
            moves.addAll(Flavour.chainMoves(variables));
        }
        if (hasListVariable()) {
            moves.addAll(List.of(
                    new ListChangeMoveSelectorConfig(),
                    new ListSwapMoveSelectorConfig(),
                    new KOptListMoveSelectorConfig()));
        }
        return moves;
    }
}
