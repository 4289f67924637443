package org.gammafold.cli.internal.output;

import static org.gammafold.cli.internal.output.Html.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gammafold.cli.internal.input.BadInputException;

/** The findings as one page, which has no script and loads nothing. */
public final class HtmlReport {

    private HtmlReport() {}

    /** Refuses, before any solving, a place that cannot be written or a name that is more likely an input's. */
    public static void checkTarget(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
            throw new BadInputException(
                    "--report (" + file + ") must end in .html, so that no other file is overwritten.");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("--report (" + file + ") is in a folder that does not exist. Create it first.");
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException("--report (" + file + ") cannot be written. Choose another place.");
        }
    }

    public static void write(Path file, Findings findings) {
        try {
            Files.writeString(file, page(findings));
        } catch (IOException e) {
            throw new BadInputException("--report (" + file + ") cannot be written: " + e.getMessage(), e);
        }
    }

    private static String page(Findings findings) {
        var page = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s: robust plans</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                <p>%3$s</p>
                """.formatted(escape(findings.title()), style(), escape(findings.description())));
        page.append(list("warnings", findings.warnings()));
        page.append("<h2>Cost against risk</h2>\n").append(RiskChart.of(findings));
        page.append(findings.summary().toHtml()).append(list("notes", findings.notes()));
        if (!findings.baselines().isEmpty()) {
            page.append("<h2>Against padding every travel time</h2>\n")
                    .append(findings.padded().toHtml());
        }
        if (findings.results().size() > 1) {
            page.append("<h2>The worst case of each plan under each gamma</h2>\n");
            page.append(findings.underEveryGamma().toHtml());
        }
        for (Finding finding : findings.results()) {
            if (finding.plan() != null) {
                page.append(section(finding.label(), finding.plan()));
            }
        }
        return page.append("</body>\n</html>\n").toString();
    }

    private static String section(String label, PlanView plan) {
        String scenario = plan.scenario().isEmpty()
                ? ""
                : "<details><summary>What goes wrong in the worst case</summary>\n" + list("scenario", plan.scenario())
                        + "</details>\n";
        return """
                <h2>%s</h2>
                <div class="plan">
                %s%s</div>
                <details><summary>The plan in full</summary>
                %s</details>
                %s""".formatted(
                        label,
                        RouteMap.of(label, plan.paths()),
                        plan.overview().toHtml(),
                        plan.details().toHtml(),
                        scenario);
    }

    private static String list(String kind, List<String> sentences) {
        return sentences.isEmpty()
                ? ""
                : sentences.stream()
                        .map(sentence -> "<li>" + escape(sentence.strip()) + "</li>\n")
                        .collect(Collectors.joining("", "<ul class=\"" + kind + "\">\n", "</ul>\n"));
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
