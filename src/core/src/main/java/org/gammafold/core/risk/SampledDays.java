package org.gammafold.core.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed set of days under a {@link Law}, from {@link Law#sample}. Each term meets the law's shares evenly, in an order
 * of its own. Under a history all terms meet the same past day, so a bad day is bad for all. Thread-safe.
 */
public final class SampledDays {

    /** The most days in a sample. */
    public static final int MAX_DAYS = 4096;

    /** Keys share this many rows, which bounds the memory. Two terms with the same row go wrong together. */
    private static final int ROWS = 4096;

    private static final int RANKS_FOR_MEAN = 32;

    private final DoubleUnaryOperator[] days;
    private final long seed;
    private final float least;
    private final float greatest;
    private final AtomicReferenceArray<float @Nullable []> rows = new AtomicReferenceArray<>(ROWS);

    SampledDays(List<DoubleUnaryOperator> kinds, int count, long seed) {
        if (count < 1 || count > MAX_DAYS) {
            throw new IllegalArgumentException(
                    "The number of days to sample (%d) must be from 1 to %d, such as 128.".formatted(count, MAX_DAYS));
        }
        this.seed = seed;
        List<DoubleUnaryOperator> mildestFirst = kinds.stream()
                .sorted(Comparator.comparingDouble(SampledDays::mean))
                .toList();
        days = new DoubleUnaryOperator[count];
        Arrays.setAll(days, day -> mildestFirst.get((int) ((day + 0.5) * kinds.size() / count)));
        least = (float) Arrays.stream(days)
                .mapToDouble(day -> day.applyAsDouble(1 / (16.0 * count)))
                .min()
                .orElseThrow();
        greatest = (float) Arrays.stream(days)
                .mapToDouble(day -> day.applyAsDouble(1 - 1 / (16.0 * count)))
                .max()
                .orElseThrow();
    }

    /** The number of days. */
    public int days() {
        return days.length;
    }

    /** No share on these days is less. One below 0 stands for something that is quicker than planned. */
    public float leastShare() {
        return least;
    }

    /** No share on these days is greater. */
    public float greatestShare() {
        return greatest;
    }

    /** The share of its deviation that strikes the term with this key, on each day. Do not change the array. */
    public float[] shares(long key) {
        int index = (int) (SimulatedDay.mix(seed, key) >>> 52);
        float[] row = rows.get(index);
        if (row == null) {
            row = row(new SplittableRandom(SimulatedDay.mix(~seed, index)));
            rows.set(index, row);
        }
        return row;
    }

    /** The middle of each band of ranks, but anywhere in the highest, so that rare mishaps are not lost. */
    private float[] row(SplittableRandom random) {
        int count = days.length;
        int[] bands = new int[count];
        for (int band = 0; band < count; band++) {
            int other = random.nextInt(band + 1);
            bands[band] = bands[other];
            bands[other] = band;
        }
        float[] row = new float[count];
        for (int day = 0; day < count; day++) {
            double within = bands[day] == count - 1 ? (random.nextInt(8) + 0.5) / 8 : 0.5;
            row[day] = Math.min(greatest, (float) days[day].applyAsDouble((bands[day] + within) / count));
        }
        return row;
    }

    private static double mean(DoubleUnaryOperator byRank) {
        return IntStream.range(0, RANKS_FOR_MEAN)
                .mapToDouble(band -> byRank.applyAsDouble((band + 0.5) / RANKS_FOR_MEAN))
                .sum();
    }
}
