package org.gammafold.models.routing.internal.problem;

import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what Timefold's annotations on a user's classes already say, so that a model need not say it again. */
public final class Annotations {

    private static final Member PIN = new Member(PlanningPin.class, "pinnedCount");
    private static final Member PIN_TO_INDEX = new Member(PlanningPinToIndex.class, "pinnedCount");
    private static final Member ID = new Member(PlanningId.class, "id");

    private Annotations() {}

    /** How many visits of a vehicle are pinned, or {@code Integer.MAX_VALUE} if it is pinned as a whole. */
    static int pinnedCount(Object vehicle) {
        if (Boolean.TRUE.equals(PIN.read(vehicle))) {
            return Integer.MAX_VALUE;
        }
        return PIN_TO_INDEX.read(vehicle) instanceof Integer count ? count : 0;
    }

    /** For a model that states the pins itself, and so must work where reflection is not allowed. */
    public static int pinnedCountIfReadable(Object vehicle) {
        return PIN.isReadable(vehicle) && PIN_TO_INDEX.isReadable(vehicle) ? pinnedCount(vehicle) : 0;
    }

    static @Nullable Object id(Object visit) {
        return ID.read(visit);
    }

    /** Whether an object of this class can change while the route that it is on does not. */
    public static boolean changesOnItsOwn(Class<?> visitClass) {
        return find(visitClass, PlanningVariable.class).isPresent()
                || find(visitClass, ShadowVariable.class).isPresent();
    }

    private static Optional<AccessibleObject> find(Class<?> type, Class<? extends Annotation> annotation) {
        return lineage(type)
                .<AccessibleObject>flatMap(each -> Stream.concat(
                        Arrays.stream(each.getDeclaredFields()), Arrays.stream(each.getDeclaredMethods())))
                .filter(member -> member.getAnnotationsByType(annotation).length > 0)
                .findFirst();
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Annotations::lineage));
    }

    /** The field or getter of each class that has one annotation. */
    private static final class Member extends ClassValue<Optional<AccessibleObject>> {

        private final Class<? extends Annotation> annotation;
        private final String accessor;

        Member(Class<? extends Annotation> annotation, String accessor) {
            this.annotation = annotation;
            this.accessor = accessor;
        }

        @Override
        protected Optional<AccessibleObject> computeValue(Class<?> type) {
            Optional<AccessibleObject> member = find(type, annotation);
            member.ifPresent(AccessibleObject::trySetAccessible);
            return member;
        }

        boolean isReadable(Object owner) {
            return get(owner.getClass()).map(member -> member.canAccess(owner)).orElse(true);
        }

        @Nullable
        Object read(Object owner) {
            AccessibleObject member = get(owner.getClass()).orElse(null);
            try {
                if (member instanceof Method getter) {
                    return getter.invoke(owner);
                }
                return member instanceof Field field ? field.get(owner) : null;
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(
                        "The @%s of %s cannot be read. Give the route model its %s(...), or open the class's package."
                                .formatted(annotation.getSimpleName(), owner, accessor),
                        e);
            }
        }
    }
}
