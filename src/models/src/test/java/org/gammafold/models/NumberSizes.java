package org.gammafold.models;

import java.util.Random;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Blows small numbers up in the ways that trouble floating point, and repeats a check over seeds. */
public final class NumberSizes {

    /** {@code -Dgammafold.rounds=100} runs a hundred times the cases. */
    private static final int ROUNDS = Integer.getInteger("gammafold.rounds", 1);

    private NumberSizes() {}

    /** A power of ten from 1 up to the limit, or the limit itself. */
    public static long factor(Random random, double limit) {
        return (long) Math.max(1, Math.min(limit, Math.pow(10, random.nextInt(2 + (int) Math.log10(limit)))));
    }

    /** Scales with noise, or makes near ties, or mixes scales. A value v becomes less than (v + 1) × factor. */
    public static LongUnaryOperator blowUp(Random random, long factor) {
        return switch (random.nextInt(4)) {
            case 0 -> value -> value * factor + random.nextLong(factor);
            case 1 -> value -> value * factor + random.nextLong(Math.min(3, factor));
            case 2 -> value -> factor - 1 + value;
            default -> value -> random.nextBoolean() ? value : value * factor;
        };
    }

    public static void forSeeds(int cases, LongConsumer check) {
        for (long seed : LongStream.range(0, (long) cases * ROUNDS).toArray()) {
            try {
                check.accept(seed * 0x9E3779B97F4A7C15L);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Case " + seed + " fails: " + e.getMessage(), e);
            }
        }
    }
}
