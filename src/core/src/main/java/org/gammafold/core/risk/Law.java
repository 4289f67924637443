package org.gammafold.core.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * How things go wrong on a simulated day. A law draws, for each term, the <em>share</em> of its deviation that strikes:
 * 0 is as planned, 1 is the stated worst, more is worse than that and less than 0 is better than planned. Immutable.
 */
public final class Law {

    /** The most days that one simulation plays. */
    public static final int MAX_DAYS = 1_000_000;

    private final String description;
    /** The kinds of day, all equally likely. Only a history has more than one. */
    private final List<KindOfDay> kinds;

    private final boolean picksDay;

    /** How shares are spread on one kind of day: drawn in turn from a generator, or by their rank from 0 to 1. */
    record KindOfDay(Function<UniformRandomProvider, DoubleSupplier> inTurn, DoubleUnaryOperator byRank) {}

    private Law(
            String description, Function<UniformRandomProvider, DoubleSupplier> inTurn, DoubleUnaryOperator byRank) {
        this.description = description;
        kinds = List.of(new KindOfDay(inTurn, byRank));
        picksDay = false;
    }

    private Law(List<KindOfDay> history) {
        description = "resampled history";
        kinds = history;
        picksDay = true;
    }

    /** Each term takes its full deviation with this chance, from 0 to 1, and otherwise goes as planned. */
    public static Law fullDeviation(double chance) {
        if (!(chance >= 0 && chance <= 1)) {
            throw new IllegalArgumentException(
                    "The chance of a deviation (%s) must be from 0 to 1, such as 0.15 for 15 %%.".formatted(chance));
        }
        return new Law(
                "full deviation with chance " + chance,
                random -> () -> random.nextDouble() < chance ? 1 : 0,
                rank -> rank >= 1 - chance ? 1 : 0);
    }

    /** Each term lies anywhere between its plan and its stated worst. */
    public static Law uniform() {
        return uniform(0, 1);
    }

    /** Each share lies anywhere between two values; from −1 to 1 is symmetric about the plan. */
    public static Law uniform(double low, double high) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new IllegalArgumentException(
                    "The lowest share (%s) must be below the highest (%s), and both finite, such as 0 and 1."
                            .formatted(low, high));
        }
        return new Law(
                "uniform from " + low + " to " + high,
                random -> () -> random.nextDouble(low, high),
                rank -> low + rank * (high - low));
    }

    /** Mostly small deviations with a long tail: half stay under a quarter of the stated one, and 5 % go past it. */
    public static Law logNormal() {
        return logNormal(0.25, 0.05);
    }

    /**
     * Log-normal shares, which go past the stated deviation now and then.
     *
     * @param median the share that half of the terms stay under, between 0 and 1
     * @param chanceBeyond the chance that a term goes past its stated deviation, between 0 and 0.5
     */
    public static Law logNormal(double median, double chanceBeyond) {
        if (!(median > 0 && median < 1 && chanceBeyond > 0 && chanceBeyond < 0.5)) {
            throw new IllegalArgumentException(("The median share (%s) must be between 0 and 1, and the chance of going"
                            + " past the deviation (%s) between 0 and 0.5, such as 0.25 and 0.05.")
                    .formatted(median, chanceBeyond));
        }
        double mu = Math.log(median);
        var shares = LogNormalDistribution.of(
                mu, -mu / NormalDistribution.of(0, 1).inverseSurvivalProbability(chanceBeyond));
        return new Law(
                "log-normal with median " + median + " and chance " + chanceBeyond + " beyond the deviation",
                random -> shares.createSampler(random)::sample,
                shares::inverseCumulativeProbability);
    }

    /** Each term takes one of these observed shares, independently of the others. */
    public static Law resampled(double... shares) {
        return resampledDays(List.of(shares));
    }

    /**
     * Each simulated day picks one past day, and its terms take shares observed on that day. So a day of snow stays bad
     * for everybody. {@link Calibration#law} makes one from records.
     */
    public static Law resampledDays(List<double[]> sharesByDay) {
        double[][] days = sharesByDay.stream().map(double[]::clone).toArray(double[][]::new);
        if (days.length == 0
                || Arrays.stream(days)
                        .anyMatch(day -> day.length == 0 || !Arrays.stream(day).allMatch(Double::isFinite))) {
            throw new IllegalArgumentException(
                    "A history to resample needs at least one day, and every day at least one share, all finite.");
        }
        return new Law(Arrays.stream(days).map(Law::resampledDay).toList());
    }

    private static KindOfDay resampledDay(double[] shares) {
        double[] ascending = Arrays.stream(shares).sorted().toArray();
        return new KindOfDay(
                random -> () -> shares[random.nextInt(shares.length)],
                rank -> ascending[Math.min(ascending.length - 1, (int) (rank * ascending.length))]);
    }

    /**
     * A fixed set of days for a search to compare plans on. They are spread evenly over what the law can bring, so that
     * few go far. A plan that was chosen on them looks too good on them, so judge it with {@link #play}.
     *
     * @param days from 1 to {@link SampledDays#MAX_DAYS}
     */
    public SampledDays sample(int days, long seed) {
        return new SampledDays(kinds.stream().map(KindOfDay::byRank).toList(), days, seed);
    }

    /**
     * Plays days one after the other, for a simulation of your own. The same seed gives the same days.
     *
     * @param days from 1 to {@link #MAX_DAYS}
     * @param play draws what it needs from the day, and records the result in an {@link Outcomes.Recorder}
     */
    public void play(int days, long seed, Consumer<SimulatedDay> play) {
        if (days < 1 || days > MAX_DAYS) {
            throw new IllegalArgumentException("The number of days to simulate (%d) must be from 1 to %d, such as 2000."
                    .formatted(days, MAX_DAYS));
        }
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
        for (int day = 0; day < days; day++) {
            KindOfDay kind = kinds.get(picksDay ? random.nextInt(kinds.size()) : 0);
            play.accept(new SimulatedDay(kind.inTurn().apply(random), kind.byRank(), SimulatedDay.mix(seed, day)));
        }
    }

    @Override
    public String toString() {
        return description;
    }
}
