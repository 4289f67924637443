package org.gammafold.timefold.internal.bridge;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gammafold.core.internal.CriticalPath;
import org.gammafold.core.internal.LinkedTime;

/**
 * The stretches of the lists that lie on the critical path of the elements' uncertain times. Only a change within one of
 * them can make the latest time earlier.
 */
final class CriticalRuns {

    private static final ClassValue<List<Field>> TIME_FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
                    .filter(field -> LinkedTime.class.isAssignableFrom(field.getType()) && field.trySetAccessible())
                    .toList();
        }
    };

    private CriticalRuns() {}

    /** Two or more neighbours in the list of the entity with that number. The last place is included. */
    record Run(int entity, int first, int last) {}

    static boolean hasTimes(Object element) {
        return !TIME_FIELDS.get(element.getClass()).isEmpty();
    }

    /** Each run occurs once for each of its neighbouring pairs, so that longer ones are drawn more often. */
    static List<Run> of(List<List<Object>> lists) {
        var times = new ArrayList<LinkedTime>();
        lists.forEach(list -> list.forEach(element -> anyTime(element, time -> !times.add(time))));
        Predicate<LinkedTime> critical = new CriticalPath(times)::contains;
        var runs = new ArrayList<Run>();
        for (int entity = 0; entity < lists.size(); entity++) {
            List<Object> list = lists.get(entity);
            int first = 0;
            for (int place = 0; place <= list.size(); place++) {
                if (place == list.size() || !anyTime(list.get(place), critical)) {
                    if (place - first > 1) {
                        runs.addAll(Collections.nCopies(place - first - 1, new Run(entity, first, place - 1)));
                    }
                    first = place + 1;
                }
            }
        }
        return runs;
    }

    private static boolean anyTime(Object element, Predicate<LinkedTime> test) {
        try {
            for (Field field : TIME_FIELDS.get(element.getClass())) {
                if (field.get(element) instanceof LinkedTime time && test.test(time)) {
                    return true;
                }
            }
            return false;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read the times of " + element + ".", e);
        }
    }
}
