package org.gammafold.timefold.internal.model;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.terms.RobustnessFact;
import org.jspecify.annotations.Nullable;

/** The field in which a planning solution keeps its {@link Robustness}. */
public final class RobustnessField {

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> owner) {
            var fields = new ArrayList<Field>();
            for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
                for (Field candidate : type.getDeclaredFields()) {
                    if (candidate.getType() == Robustness.class && !Modifier.isStatic(candidate.getModifiers())) {
                        candidate.setAccessible(true);
                        fields.add(candidate);
                    }
                }
            }
            return List.copyOf(fields);
        }
    };

    private final Field field;

    public RobustnessField(Class<?> solutionClass) {
        List<Field> fields = FIELDS.get(solutionClass);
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
    }

    public static boolean isIn(Class<?> solutionClass) {
        return !FIELDS.get(solutionClass).isEmpty();
    }

    /** The configured robustness if the field is null. */
    Robustness get(Object solution) {
        Robustness own = read(field, solution);
        return own == null ? Robustness.configured() : own;
    }

    /**
     * Sets the solution's robustness, and the copies of it in its entities. A cascading update needs such a copy, since
     * its method is not given the solution.
     */
    public void set(Object solution, List<Object> entities, Robustness robustness) {
        Robustness before = read(field, solution);
        write(field, solution, robustness);
        for (Object entity : entities) {
            for (Field copy : FIELDS.get(entity.getClass())) {
                Robustness held = read(copy, entity);
                if (held == null || held.equals(before)) {
                    write(copy, entity, robustness);
                }
            }
        }
    }

    private static @Nullable Robustness read(Field field, Object owner) {
        try {
            return (Robustness) field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read " + field + ".", e);
        }
    }

    private static void write(Field field, Object owner, Robustness robustness) {
        try {
            field.set(owner, robustness);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot write " + field + ". Maybe it must not be final.", e);
        }
    }
}
