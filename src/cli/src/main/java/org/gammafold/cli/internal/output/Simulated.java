package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.risk.Chance;
import org.gammafold.core.risk.Interval;
import org.gammafold.core.risk.Outcomes;
import org.jspecify.annotations.Nullable;

/**
 * How a plan fared on simulated days.
 *
 * @param riskName what {@code risk} measures
 * @param interval the 95 % confidence interval of the risk
 * @param onTime the days without any late stop, for the models with windows
 */
public record Simulated(
        String riskName,
        BigDecimal risk,
        Interval interval,
        @Nullable Chance onTime,
        Map<String, Object> json) {

    /** For the models with windows, from each day's number of late stops and its lateness in tenths. */
    public static Simulated ofLateStops(
            Outcomes lateStops, Outcomes lateness, Chance overloaded, Map<Integer, Chance> late) {
        Chance onTime = lateStops.chanceAbove(0).complement();
        var lateChances = new LinkedHashMap<Integer, BigDecimal>();
        late.forEach((customer, chance) -> {
            if (chance.hits() > 0) {
                lateChances.put(customer, Figures.rounded(chance.value(), 4));
            }
        });
        var json = new LinkedHashMap<String, Object>();
        json.put("lateStops", Figures.rounded(lateStops.mean(), 4));
        json.put("lateStopsInterval", toJson(notNegative(lateStops.meanInterval())));
        json.put("onTimeDays", Figures.rounded(onTime.value(), 4));
        json.put("onTimeDaysInterval", toJson(onTime.interval()));
        json.put("overloadedDays", Figures.rounded(overloaded.value(), 4));
        json.put("lateness", toJson(lateness));
        json.put("lateChance", lateChances);
        return new Simulated(
                "Late stops a day",
                Figures.rounded(lateStops.mean(), 2),
                notNegative(lateStops.meanInterval()),
                onTime,
                json);
    }

    /** For the models with separate terms, from each day's cost in tenths. */
    public static Simulated ofCost(Outcomes cost, long worstCase) {
        var json = new LinkedHashMap<String, Object>();
        json.put("cost", toJson(cost));
        json.put(
                "daysAboveWorstCase",
                Figures.rounded(cost.chanceAbove(worstCase).value(), 4));
        Interval tenths = cost.percentileInterval(95);
        return new Simulated(
                "95th percentile",
                Figures.tenths(cost.percentile(95)),
                new Interval(tenths.low() / 10, tenths.high() / 10),
                null,
                json);
    }

    /** Both ends, or none if too few days leave one open. */
    public static List<BigDecimal> toJson(Interval interval) {
        return Double.isFinite(interval.high() - interval.low())
                ? List.of(Figures.rounded(interval.low(), 4), Figures.rounded(interval.high(), 4))
                : List.of();
    }

    private static Map<String, Object> toJson(Outcomes tenths) {
        var json = new LinkedHashMap<String, Object>();
        json.put("mean", Figures.rounded(tenths.mean() / 10, 2));
        json.put("median", Figures.tenths(tenths.percentile(50)));
        json.put("percentile95", Figures.tenths(tenths.percentile(95)));
        json.put("most", Figures.tenths(tenths.percentile(100)));
        return json;
    }

    private static Interval notNegative(Interval interval) {
        return new Interval(Math.max(0, interval.low()), interval.high());
    }
}
