package org.gammafold.cli.internal.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.core.risk.GammaChoice;
import org.gammafold.timefold.Sweep;
import org.jspecify.annotations.Nullable;

/** The findings for a program. */
public final class JsonOutput {

    private JsonOutput() {}

    public static void print(PrintWriter out, Findings findings, boolean details) {
        var json = new LinkedHashMap<String, @Nullable Object>();
        json.put(
                "results",
                IntStream.range(0, findings.results().size())
                        .mapToObj(index -> result(findings, index, details))
                        .toList());
        if (!findings.baselines().isEmpty()) {
            json.put(
                    "padded",
                    findings.baselines().stream().map(JsonOutput::padded).toList());
        }
        GammaChoice choice = findings.choice();
        if (choice != null) {
            json.put(
                    "leastGammaOnTime",
                    choice.gamma().isPresent() ? Figures.plain(choice.gamma().getAsDouble()) : null);
        }
        if (findings.stopped()) {
            json.put("stopped", true);
        }
        Json.print(out, json);
    }

    private static Map<String, @Nullable Object> result(Findings findings, int index, boolean details) {
        Finding finding = findings.results().get(index);
        PlanView plan = finding.plan();
        var json = new LinkedHashMap<String, @Nullable Object>();
        json.put("gamma", finding.gamma());
        json.put("status", finding.result().status().name());
        json.put("nominal", finding.nominal());
        json.put("worstCase", finding.worstCase());
        json.put("lowerBound", finding.lowerBound());
        finding.result()
                .gap()
                .ifPresent(gap -> json.put("gap", BigDecimal.valueOf(gap).setScale(6, RoundingMode.UP)));
        json.put(findings.planKey(), plan == null ? List.of() : plan.json());
        if (plan != null && plan.starts() != null) {
            json.put("starts", plan.starts());
        }
        json.put("seconds", finding.seconds());
        json.put("oracleCalls", finding.result().oracleCalls());
        json.put("oracleCallsPruned", finding.result().oracleCallsPruned());
        finding.price().ifPresent(price -> json.put("priceOfRobustness", Figures.rounded(price, 4)));
        if (finding.proof() != null) {
            json.put("proof", finding.proof());
        }
        if (finding.simulated() != null) {
            putExpectedCost(json, finding.simulated());
            json.put("simulation", finding.simulated().json());
        }
        if (plan == null) {
            json.put("causes", finding.causes());
        } else if (details) {
            json.put("scenario", plan.scenario());
            json.put(
                    "worstCaseUnderEachGamma",
                    findings.costs().get(index).stream()
                            .map(cost -> cost(cost, finding.unit()))
                            .toList());
        }
        return json;
    }

    private static void putExpectedCost(Map<String, @Nullable Object> json, Simulated simulated) {
        if (simulated.expectedCost() != null) {
            json.put("expectedCost", simulated.expectedCost());
        }
    }

    private static @Nullable Object cost(Sweep.Cost cost, Unit unit) {
        return cost.feasible() ? unit.show(cost.worstCost()) : null;
    }

    private static Map<String, @Nullable Object> padded(Baseline baseline) {
        Baseline.Outcome outcome = baseline.outcome();
        var json = new LinkedHashMap<String, @Nullable Object>();
        json.put("padding", baseline.padding());
        json.put("nominal", outcome == null ? null : outcome.nominal());
        json.put("routes", outcome == null ? List.of() : outcome.plan().json());
        if (outcome != null) {
            putExpectedCost(json, outcome.simulated());
        }
        json.put("simulation", outcome == null ? null : outcome.simulated().json());
        return json;
    }
}
