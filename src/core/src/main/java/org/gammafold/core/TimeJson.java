package org.gammafold.core;

import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The JSON of an uncertain time. Only {@code gamma} and {@code latest} are read; the other two keys follow from them. */
final class TimeJson {

    private TimeJson() {}

    static Map<String, Object> write(UncertainTime time, LongFunction<Object> format) {
        var json = new LinkedHashMap<String, Object>();
        json.put("planned", format.apply(time.planned()));
        json.put("worst", format.apply(time.worst()));
        json.put("gamma", time.gamma());
        json.put(
                "latest",
                IntStream.rangeClosed(0, time.mishapCount())
                        .mapToObj(mishaps -> format.apply(time.after(mishaps)))
                        .toList());
        return json;
    }

    static UncertainTime read(Map<String, ?> json, ToLongFunction<String> parse) {
        try {
            if (json.get("latest") instanceof List<?> times && !times.isEmpty()) {
                int gamma = Integer.parseInt(String.valueOf(json.get("gamma")));
                long[] latest =
                        times.stream().map(String::valueOf).mapToLong(parse).toArray();
                if (latest.length - 1 <= gamma
                        && IntStream.range(1, latest.length).allMatch(i -> latest[i - 1] <= latest[i])) {
                    return UncertainTime.of(gamma, latest);
                }
            }
        } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
            throw new IllegalArgumentException(malformed(json), e);
        }
        throw new IllegalArgumentException(malformed(json));
    }

    private static String malformed(Map<String, ?> json) {
        return """
                The uncertain time (%s) needs a whole "gamma", and "latest" with 1 to gamma + 1 times that do not fall.
                Leave a shadow variable out of the request, and the solver computes it.""".formatted(json);
    }
}
