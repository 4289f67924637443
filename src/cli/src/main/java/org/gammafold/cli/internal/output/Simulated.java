package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.cli.internal.input.Unit;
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
 * @param expectedCost the plan's cost plus that of a mean day's lateness, if lateness has a price
 */
public record Simulated(
        String riskName,
        BigDecimal risk,
        Interval interval,
        @Nullable Chance onTime,
        Map<String, Object> json,
        @Nullable BigDecimal expectedCost) {

    public Simulated withExpectedCost(BigDecimal cost) {
        return new Simulated(riskName, risk, interval, onTime, json, cost);
    }

    /** For the models with windows, from each day's number of late stops and its lateness. */
    public static Simulated ofLateStops(
            Outcomes lateStops, Outcomes lateness, Chance overloaded, Map<Integer, Chance> late, Unit unit) {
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
        json.put("lateness", toJson(lateness, unit));
        json.put("lateChance", lateChances);
        return new Simulated(
                "Late stops a day",
                Figures.rounded(lateStops.mean(), 2),
                notNegative(lateStops.meanInterval()),
                onTime,
                json,
                null);
    }

    /** For the models with separate terms, from each day's cost. */
    public static Simulated ofCost(Outcomes cost, long worstCase, Unit unit) {
        var json = new LinkedHashMap<String, Object>();
        json.put("cost", toJson(cost, unit));
        json.put(
                "daysAboveWorstCase",
                Figures.rounded(cost.chanceAbove(worstCase).value(), 4));
        Interval steps = cost.percentileInterval(95);
        return new Simulated(
                "95th percentile",
                unit.show(cost.percentile(95)),
                new Interval(unit.inFileUnit(steps.low()), unit.inFileUnit(steps.high())),
                null,
                json,
                null);
    }

    /** Both ends, or none if too few days leave one open. */
    public static List<BigDecimal> toJson(Interval interval) {
        return Double.isFinite(interval.high() - interval.low())
                ? List.of(Figures.rounded(interval.low(), 4), Figures.rounded(interval.high(), 4))
                : List.of();
    }

    private static Map<String, Object> toJson(Outcomes steps, Unit unit) {
        var json = new LinkedHashMap<String, Object>();
        json.put("mean", Figures.rounded(unit.inFileUnit(steps.mean()), unit.decimals() + 1));
        json.put("median", unit.show(steps.percentile(50)));
        json.put("percentile95", unit.show(steps.percentile(95)));
        json.put("most", unit.show(steps.percentile(100)));
        return json;
    }

    private static Interval notNegative(Interval interval) {
        return new Interval(Math.max(0, interval.low()), interval.high());
    }
}
