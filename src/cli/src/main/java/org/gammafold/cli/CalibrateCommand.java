package org.gammafold.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.cli.internal.output.Json;
import org.gammafold.cli.internal.output.Simulated;
import org.gammafold.cli.internal.output.Table;
import org.gammafold.core.risk.Calibration;
import org.gammafold.core.risk.Chance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a history of durations to the deviations and a Γ. */
@Command(name = "calibrate", description = "Estimates the deviations and a gamma from planned and actual durations.")
final class CalibrateCommand implements Runnable {

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "CSV with the columns day, planned and actual, and optionally route and kind.")
    private Path file = Path.of("");

    @Mixin
    private HistoryOptions history = new HistoryOptions();

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        double share = history.cover();
        Calibration calibration = history.calibrate(file, history.read(file), terminal);
        if (json) {
            Json.print(terminal.out(), toJson(calibration, share));
        } else {
            print(terminal.out(), calibration, share);
        }
    }

    private static void print(PrintWriter out, Calibration calibration, double share) {
        Object gamma = Figures.plain(calibration.gamma());
        out.printf(
                "To cover %s of the days, plan with gamma %s and these deviations.%n%n", Figures.percent(share), gamma);
        var deviations = new Table("Kind", "Up to this much longer");
        calibration.deviationByKind().forEach((kind, deviation) -> deviations.add(kind, Figures.percent(deviation)));
        deviations
                .add("(all together)", Figures.percent(calibration.deviation()))
                .print(out);
        out.println();
        var coverage = new Table("Days", "Covered", "Of", "Share", "95 % interval");
        addCoverage(coverage, "Used for the estimate", calibration.fittedCoverage());
        addCoverage(coverage, "The latest, held out", calibration.heldOutCoverage());
        coverage.print(out);
        out.printf("%nIn application.properties:  quarkus.gammafold.gamma=%s%n", gamma);
    }

    private static void addCoverage(Table table, String days, Chance covered) {
        String interval = Figures.percent(covered.interval().low()) + " to "
                + Figures.percent(covered.interval().high());
        table.add(days, covered.hits(), covered.days(), Figures.percent(covered.value()), interval);
    }

    private static Map<String, Object> toJson(Calibration calibration, double share) {
        var json = new LinkedHashMap<String, Object>();
        json.put("cover", share);
        json.put("gamma", Figures.plain(calibration.gamma()));
        json.put("deviation", calibration.deviation());
        json.put("deviationByKind", calibration.deviationByKind());
        json.put("fitted", toJson(calibration.fittedCoverage()));
        json.put("heldOut", toJson(calibration.heldOutCoverage()));
        return json;
    }

    private static Map<String, Object> toJson(Chance covered) {
        var json = new LinkedHashMap<String, Object>();
        json.put("days", covered.days());
        json.put("covered", covered.hits());
        json.put("share", Figures.rounded(covered.value(), 4));
        json.put("interval", Simulated.toJson(covered.interval()));
        return json;
    }
}
