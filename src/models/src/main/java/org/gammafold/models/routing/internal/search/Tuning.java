package org.gammafold.models.routing.internal.search;

final class Tuning {
    private static final java.util.Map<String, Double> CACHE = new java.util.concurrent.ConcurrentHashMap<>();

    private Tuning() {}

    static double get(String key, double fallback) {
        return CACHE.computeIfAbsent(key, k -> Double.parseDouble(System.getProperty("t." + k, "" + fallback)));
    }
}
