package org.gammafold.cli.internal.output;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;

/** The findings for a terminal: each plan, and the summary last, where it stays in view. */
public final class TextOutput {

    private TextOutput() {}

    public static void print(PrintWriter out, Findings findings, boolean details) {
        out.println(findings.title() + ": " + findings.description());
        var shown = new HashMap<List<?>, String>();
        for (Finding finding : findings.results()) {
            PlanView plan = finding.plan();
            if (plan != null) {
                String earlier = details
                        ? null
                        : shown.putIfAbsent(
                                plan.json(), "gamma " + finding.gamma().toPlainString());
                out.println();
                out.println(finding.label() + (earlier == null ? "" : ": the same plan as for " + earlier + "."));
                if (earlier == null) {
                    print(out, plan, details);
                }
            }
        }
        if (details && findings.results().size() > 1) {
            out.printf("%nThe worst case of each plan under each gamma%n");
            findings.underEveryGamma().print(out);
        }
        out.println();
        findings.summary().print(out);
        if (!findings.baselines().isEmpty()) {
            out.println();
            findings.padded().print(out);
        }
        if (!findings.notes().isEmpty()) {
            out.println();
            findings.notes().forEach(out::println);
        }
    }

    private static void print(PrintWriter out, PlanView plan, boolean details) {
        plan.overview().print(out);
        if (details) {
            out.println();
            plan.details().print(out);
            if (!plan.scenario().isEmpty()) {
                out.printf("%nIn the worst case%n");
                plan.scenario().forEach(sentence -> out.println("  " + sentence));
            }
        }
    }
}
