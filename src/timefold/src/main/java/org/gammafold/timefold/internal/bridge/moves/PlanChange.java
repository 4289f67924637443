package org.gammafold.timefold.internal.bridge.moves;

import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** New values for the variables of some entities. Timefold is told only of what differs. */
public final class PlanChange {

    private final List<NewValue> values = new ArrayList<>();
    private final List<NewList> lists = new ArrayList<>();

    public void setValue(Object entity, String variable, Object value) {
        values.add(new NewValue(entity, variable, value));
    }

    /** Sets an entity's list variable. An element that leaves one list and joins no other becomes unassigned. */
    public void setList(Object entity, List<?> elements) {
        lists.add(new NewList(entity, elements));
    }

    List<Object> entities() {
        return Stream.concat(
                        values.stream().map(NewValue::entity), lists.stream().map(NewList::entity))
                .toList();
    }

    List<Object> values() {
        return Stream.concat(
                        values.stream().map(NewValue::value), lists.stream().flatMap(list -> list.elements().stream()))
                .toList();
    }

    <P> void applyTo(VariableDescriptorAwareScoreDirector<P> director) {
        for (NewValue change : values) {
            var variable =
                    director.getVariableDescriptorCache().getVariableDescriptor(change.entity(), change.variable());
            if (!change.value().equals(variable.getValue(change.entity()))) {
                director.changeVariableFacade(variable, change.entity(), change.value());
            }
        }
        if (!lists.isEmpty()) {
            applyLists(director, director.getSolutionDescriptor().getListVariableDescriptor());
        }
    }

    private <P> void applyLists(VariableDescriptorAwareScoreDirector<P> director, ListVariableDescriptor<P> variable) {
        var tails = new ArrayList<Tail>();
        var before = new ArrayList<Object>();
        var after = new ArrayList<Object>();
        for (NewList change : lists) {
            Tail tail = Tail.of(change, variable.getValue(change.entity()));
            if (!tail.before().isEmpty() || !tail.after().isEmpty()) {
                tails.add(tail);
                before.addAll(tail.before());
                after.addAll(tail.after());
            }
        }
        List<Object> assigned = without(after, before);
        List<Object> unassigned = without(before, after);
        tails.forEach(tail -> director.beforeListVariableChanged(
                variable, tail.entity(), tail.from(), tail.list().size()));
        unassigned.forEach(element -> director.beforeListVariableElementUnassigned(variable, element));
        assigned.forEach(element -> director.beforeListVariableElementAssigned(variable, element));
        for (Tail tail : tails) {
            tail.before().clear();
            tail.list().addAll(tail.after());
        }
        unassigned.forEach(element -> director.afterListVariableElementUnassigned(variable, element));
        assigned.forEach(element -> director.afterListVariableElementAssigned(variable, element));
        tails.forEach(tail -> director.afterListVariableChanged(
                variable, tail.entity(), tail.from(), tail.list().size()));
    }

    private static List<Object> without(List<Object> elements, List<Object> others) {
        Set<Object> excluded = Collections.newSetFromMap(new IdentityHashMap<>(others.size()));
        excluded.addAll(others);
        var rest = new ArrayList<>(elements);
        rest.removeIf(excluded::contains);
        return rest;
    }

    private record NewValue(Object entity, String variable, Object value) {}

    private record NewList(Object entity, List<?> elements) {}

    /** The end of a list variable, from the first position that changes. */
    private record Tail(Object entity, List<Object> list, int from, List<?> after) {

        static Tail of(NewList change, List<Object> list) {
            List<?> wanted = change.elements();
            int from = 0;
            while (from < Math.min(list.size(), wanted.size()) && list.get(from) == wanted.get(from)) {
                from++;
            }
            return new Tail(change.entity(), list, from, wanted.subList(from, wanted.size()));
        }

        List<Object> before() {
            return list.subList(from, list.size());
        }
    }
}
