package org.gammafold.core.enumeration.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/** What is known about G for one form of surcharge. It does not depend on Γ, so it serves a whole sweep. */
public final class KnownAnswers {

    /** G at one threshold. */
    public static final class Entry {
        public final Threshold threshold;
        /** Proven. */
        public double lowerBound = Double.NEGATIVE_INFINITY;
        /** What the search steers and prunes by: the best value found, which is G if the oracle is exact. */
        public double estimate = Double.NEGATIVE_INFINITY;
        /** Whether another call would tell nothing new. */
        public boolean settled;
        /** Whether it was asked in the present search. */
        boolean asked;

        Entry(Threshold threshold) {
            this.threshold = threshold;
        }
    }

    private final Map<Threshold, Entry> byThreshold = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final NavigableSet<Double> firstValues = new TreeSet<>();
    private double factor = 1;

    public void startSearch() {
        entries.forEach(entry -> entry.asked = false);
    }

    public Entry ask(Threshold threshold) {
        Entry entry = byThreshold.get(threshold);
        if (entry == null) {
            entry = new Entry(threshold);
            byThreshold.put(threshold, entry);
            entries.add(entry);
            firstValues.add(threshold.value());
        }
        entry.asked = true;
        return entry;
    }

    public List<Entry> entries() {
        return entries;
    }

    public boolean needsCall(Threshold threshold) {
        Entry entry = byThreshold.get(threshold);
        return entry == null || !(entry.settled || entry.asked);
    }

    /** The least one-valued threshold that was ever asked, from this value upwards. */
    @Nullable
    public Double askedFrom(double value) {
        return firstValues.ceiling(value);
    }

    /** G at exactly this threshold. */
    public double at(Threshold threshold, ToDoubleFunction<Entry> reading) {
        Entry entry = byThreshold.get(threshold);
        return entry == null ? Double.NEGATIVE_INFINITY : reading.applyAsDouble(entry);
    }

    /** The most that G is at any threshold at or above this one, which bounds it here if G never rises. */
    public double atOrAbove(Threshold threshold, ToDoubleFunction<Entry> reading) {
        double most = Double.NEGATIVE_INFINITY;
        for (Entry entry : entries) {
            double value = reading.applyAsDouble(entry);
            if (value > most && covers(entry.threshold, threshold)) {
                most = value;
            }
        }
        return most;
    }

    /** The weakest approximation factor of any answer. */
    public double factor() {
        return factor;
    }

    public void noteFactor(double answered) {
        factor = Math.max(factor, answered);
    }

    private static boolean covers(Threshold upper, Threshold lower) {
        for (int i = 0; i < lower.values().size(); i++) {
            if (upper.values().get(i) < lower.values().get(i)) {
                return false;
            }
        }
        return true;
    }
}
