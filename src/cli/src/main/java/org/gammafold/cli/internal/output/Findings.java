package org.gammafold.cli.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.core.risk.Chance;
import org.gammafold.core.risk.GammaChoice;
import org.gammafold.timefold.RobustResult.Status;
import org.gammafold.timefold.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * All that one command found out, with the tables and sentences that the terminal and the page share.
 *
 * @param costs each plan under each Γ
 * @param simulation how days were played, if they were
 * @param stopped whether the user ended the run early
 */
public record Findings(
        String title,
        String description,
        String costName,
        String planKey,
        List<Finding> results,
        List<List<Sweep.Cost>> costs,
        List<Baseline> baselines,
        @Nullable String simulation,
        @Nullable GammaChoice choice,
        boolean stopped) {

    /** What a user must not miss, whatever the format. Each cause is given once. */
    public List<String> warnings() {
        var warnings = new LinkedHashSet<String>();
        if (stopped) {
            warnings.add("Stopped early. These are the best plans so far.");
        }
        for (Finding finding : results) {
            if (!finding.feasible()) {
                boolean proven = finding.result().status() == Status.INFEASIBLE;
                warnings.add(finding.label()
                        + (proven ? ": it is proven that no plan holds." : ": no plan was found that holds."));
                finding.causes().forEach(cause -> warnings.add("  " + cause));
            }
        }
        return List.copyOf(warnings);
    }

    Table summary() {
        var table = new Table(
                "Gamma",
                "Status",
                "Planned " + costName,
                "Worst case",
                "Lower bound",
                "Price",
                riskName(),
                "Days on time",
                "Expected cost",
                "Seconds");
        for (Finding finding : results) {
            Simulated simulated = finding.simulated();
            table.add(
                    finding.gamma().toPlainString(),
                    finding.result().status(),
                    orBlank(finding.nominal()),
                    orBlank(finding.worstCase()),
                    orBlank(finding.lowerBound()),
                    finding.price().isPresent()
                            ? "+" + Figures.percent(finding.price().getAsDouble())
                            : "",
                    simulated == null ? "" : simulated.risk(),
                    onTime(simulated),
                    simulated == null ? "" : orBlank(simulated.expectedCost()),
                    finding.seconds());
        }
        return table;
    }

    /** Each padded plan beside the robust plan with the least risk among those that cost no more. */
    Table padded() {
        var table = new Table(
                "Padding",
                "Planned " + costName,
                riskName(),
                "Days on time",
                "Expected cost",
                "Best gamma at no more cost");
        for (Baseline baseline : baselines) {
            Baseline.Outcome outcome = baseline.outcome();
            if (outcome == null) {
                table.add(baseline.percent(), "", "", "", "", "(no padded plan was found)");
            } else {
                table.add(
                        baseline.percent(),
                        outcome.nominal(),
                        outcome.simulated().risk(),
                        onTime(outcome.simulated()),
                        orBlank(outcome.simulated().expectedCost()),
                        rival(outcome));
            }
        }
        return table;
    }

    Table underEveryGamma() {
        var table =
                new Table(Stream.concat(Stream.of("Plan for"), results.stream().map(Finding::label))
                        .toArray(String[]::new));
        for (int plan = 0; plan < results.size(); plan++) {
            if (results.get(plan).feasible()) {
                Unit unit = results.get(plan).unit();
                Stream<Object> cells =
                        costs.get(plan).stream().map(cost -> cost.feasible() ? unit.show(cost.worstCost()) : "breaks");
                table.add(Stream.concat(Stream.of(results.get(plan).label()), cells)
                        .toArray());
            }
        }
        return table;
    }

    /** The sentences that go under the summary. */
    List<String> notes() {
        var notes = new ArrayList<String>();
        if (results.stream().anyMatch(finding -> finding.price().isPresent())) {
            notes.add("Price: what a plan adds to the least planned " + costName + " in this table.");
        }
        if (simulation != null) {
            notes.add("Simulated: " + simulation + ".");
        }
        if (choice != null) {
            notes.add(describe(choice));
        }
        for (Finding finding : results) {
            if (finding.proof() != null) {
                notes.add(finding.label() + ": " + finding.proof());
            }
            finding.gapSentence().ifPresent(sentence -> notes.add(finding.label() + ": " + sentence));
        }
        return notes;
    }

    String riskName() {
        return results.stream()
                .map(Finding::simulated)
                .filter(Objects::nonNull)
                .map(Simulated::riskName)
                .findFirst()
                .orElse("Late stops a day");
    }

    private String rival(Baseline.Outcome padded) {
        record Rival(Finding finding, Simulated simulated) {}
        return results.stream()
                .filter(finding ->
                        finding.nominal() != null && finding.nominal().compareTo(padded.nominal()) <= 0)
                .flatMap(finding ->
                        Optional.ofNullable(finding.simulated()).map(days -> new Rival(finding, days)).stream())
                .min(Comparator.comparing(rival -> rival.simulated().risk()))
                .map(rival -> rival.finding().gamma().toPlainString() + ", with "
                        + rival.simulated().risk() + " late")
                .orElse("none");
    }

    private static String describe(GammaChoice choice) {
        String target = "on time on " + Figures.percent(choice.target()) + " of the days";
        if (choice.gamma().isEmpty()) {
            return "None of these plans is " + target + ". Try other values of --gamma.";
        }
        return "The least gamma that is %s is %s.%s"
                .formatted(
                        target,
                        Figures.plain(choice.gamma().getAsDouble()),
                        choice.isConfident() ? "" : " It is close; --simulate more days to be sure.");
    }

    private static String onTime(@Nullable Simulated simulated) {
        Chance onTime = simulated == null ? null : simulated.onTime();
        return onTime == null ? "" : Figures.percent(onTime.value());
    }

    private static Object orBlank(@Nullable Object value) {
        return value == null ? "" : value;
    }
}
