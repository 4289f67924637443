package org.gammafold.timefold.internal.model;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.terms.RobustnessFact;

/** The field in which a planning solution keeps its {@link Robustness}. */
final class RobustnessField {

    private final Field field;

    RobustnessField(Class<?> solutionClass) {
        var fields = new ArrayList<Field>();
        for (Class<?> type = solutionClass; type != null; type = type.getSuperclass()) {
            for (Field candidate : type.getDeclaredFields()) {
                if (candidate.getType() == Robustness.class && !Modifier.isStatic(candidate.getModifiers())) {
                    fields.add(candidate);
                }
            }
        }
        if (fields.isEmpty()) {
            throw new IllegalStateException(
                    RobustnessFact.missingField("A RobustSolver for " + solutionClass.getName()));
        }
        if (fields.size() > 1) {
            throw new IllegalStateException(
                    "%s has several Robustness fields %s. Keep one, and use withBudget(name, gamma) for the others."
                            .formatted(
                                    solutionClass.getName(),
                                    fields.stream().map(Field::getName).toList()));
        }
        field = fields.get(0);
        field.setAccessible(true);
    }

    /** The configured robustness if the field is null. */
    Robustness get(Object solution) {
        try {
            Robustness own = (Robustness) field.get(solution);
            return own == null ? Robustness.configured() : own;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read " + field + ".", e);
        }
    }

    void set(Object solution, Robustness robustness) {
        try {
            field.set(solution, robustness);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot write " + field + ". Maybe it must not be final.", e);
        }
    }
}
