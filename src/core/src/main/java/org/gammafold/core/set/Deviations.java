package org.gammafold.core.set;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The terms of one plan: for each, how much more it can cost than planned, and its category. Immutable. */
public final class Deviations {

    /** The category of a term that was given none. */
    public static final String NO_CATEGORY = "";

    private final long[] values;
    private final String[] categories;

    private Deviations(long[] values, String[] categories) {
        this.values = values;
        this.categories = categories;
    }

    /** Terms without categories. */
    public static Deviations of(long... values) {
        var categories = new String[values.length];
        Arrays.fill(categories, NO_CATEGORY);
        return of(values, categories);
    }

    /** Terms with one category each. */
    public static Deviations of(long[] values, String[] categories) {
        if (values.length != categories.length) {
            throw new IllegalArgumentException("There are %d deviations but %d categories. Give each term one of both."
                    .formatted(values.length, categories.length));
        }
        for (int term = 0; term < values.length; term++) {
            if (values[term] < 0) {
                throw new IllegalArgumentException(
                        "The deviation (%d) of term %d must be 0 or more.".formatted(values[term], term));
            }
        }
        return new Deviations(values.clone(), categories.clone());
    }

    /** The number of terms, those that cannot deviate included. */
    public int size() {
        return values.length;
    }

    /** The deviation of a term, counted from 0. */
    public long get(int term) {
        return values[term];
    }

    /** The category of a term, counted from 0. */
    public String category(int term) {
        return categories[term];
    }

    /** Puts the terms into an empty tracker, and returns it. */
    <T extends WorstCaseTracker> T into(T tracker) {
        for (int term = 0; term < values.length; term++) {
            tracker.put(term, values[term], categories[term]);
        }
        return tracker;
    }

    /** The terms' numbers, largest deviation first; equal ones keep their order. */
    int[] largestFirst() {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted((a, b) -> Long.compare(values[b], values[a]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
