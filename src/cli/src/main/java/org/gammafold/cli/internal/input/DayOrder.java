package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.gammafold.text.internal.DateOrder;
import org.gammafold.text.internal.Dates;
import org.jspecify.annotations.Nullable;

/** Numbers the days of a history from the oldest: by date, by number, or else as they first appear. */
final class DayOrder {

    private DayOrder() {}

    /** The rank of each spelling. Two spellings of one day have the same. */
    static Map<String, Integer> of(Collection<Value> days, @Nullable DateOrder given) {
        if (days.stream().allMatch(Value::isNumber)) {
            return ranks(days, day -> new BigDecimal(day.text()));
        }
        if (days.stream().noneMatch(day -> Dates.hasThreeParts(day.text()))) {
            var firstLines = new HashMap<String, Integer>();
            return ranks(
                    days,
                    day -> firstLines.computeIfAbsent(
                            day.text().toLowerCase(Locale.ROOT),
                            name -> day.line().number()));
        }
        List<DateOrder> orders = given == null ? Arrays.asList(DateOrder.values()) : List.of(given);
        List<Map<String, Integer>> readings = orders.stream()
                .filter(order -> days.stream().allMatch(day -> isDate(day, order)))
                .map(order -> DayOrder.<LocalDate>ranks(
                        days, day -> Dates.parse(day.text(), order).orElseThrow()))
                .distinct()
                .toList();
        if (readings.size() == 1) {
            return readings.get(0);
        }
        throw readings.isEmpty() ? noDate(days, orders) : ambiguous(days);
    }

    private static boolean isDate(Value day, DateOrder order) {
        return Dates.parse(day.text(), order).isPresent();
    }

    private static <K extends Comparable<? super K>> Map<String, Integer> ranks(
            Collection<Value> days, Function<Value, K> key) {
        List<K> sorted = List.copyOf(new TreeSet<>(days.stream().map(key).toList()));
        var ranks = new HashMap<String, Integer>();
        days.forEach(day -> ranks.put(day.text(), Collections.binarySearch(sorted, key.apply(day))));
        return ranks;
    }

    /** Blames the first day that does not fit the order which most days fit. */
    private static BadInputException noDate(Collection<Value> days, List<DateOrder> orders) {
        return orders.stream()
                .map(order -> days.stream().filter(day -> !isDate(day, order)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow()
                .get(0)
                .fault("day", "is not a date like the others. Write it as 2026-03-31");
    }

    private static BadInputException ambiguous(Collection<Value> days) {
        return days.stream()
                .filter(day -> Dates.isAmbiguous(day.text()))
                .findFirst()
                .orElseThrow()
                .fault("day", "could have the day or the month first. Add --date-order dmy or --date-order mdy");
    }
}
