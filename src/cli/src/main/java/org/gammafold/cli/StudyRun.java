package org.gammafold.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammafold.cli.SimulationOptions.Play;
import org.gammafold.cli.internal.output.Baseline;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.cli.internal.output.Finding;
import org.gammafold.cli.internal.output.Findings;
import org.gammafold.cli.internal.output.HtmlReport;
import org.gammafold.cli.internal.output.JsonOutput;
import org.gammafold.cli.internal.output.TextOutput;
import org.gammafold.core.risk.Chance;
import org.gammafold.core.risk.GammaChoice;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Sweep;
import org.jspecify.annotations.Nullable;

/** Solves a study for every Γ, and shows what came of it. */
final class StudyRun<S> {

    private final Path file;
    private final Study<S> study;
    private final SolveOptions options;
    private final Terminal terminal;
    private @Nullable Function<Baselines, List<Baseline>> baselines;
    private @Nullable Double onTimeTarget;

    /** What a baseline is solved and played with. */
    record Baselines(SolveOptions options, Play play, Progress progress) {}

    StudyRun(Path file, Study<S> study, SolveOptions options, Terminal terminal) {
        this.file = file;
        this.study = study;
        this.options = options;
        this.terminal = terminal;
    }

    void compareWith(Function<Baselines, List<Baseline>> others) {
        baselines = others;
    }

    void chooseGammaFor(double shareOfDaysOnTime) {
        onTimeTarget = shareOfDaysOnTime;
    }

    /** Returns the exit status. */
    int run() {
        List<Double> gammas = options.set.gammas(study.terms());
        RobustSolver<S> solver = options.configure(study.solver());
        Path report = options.report;
        Play play = options.simulation.play(report != null || baselines != null || onTimeTarget != null, options.seed);
        if (report != null) {
            HtmlReport.checkTarget(report);
        }
        Findings findings;
        try (var progress = new Progress(terminal, study.unit())) {
            Sweep<S> sweep = study.shown(solver.sweep(
                    study.problem(), gammas, terminal.stop(), terminal.interactive() ? progress::show : null));
            List<Finding> results = IntStream.range(0, gammas.size())
                    .mapToObj(index -> finding(gammas.get(index), sweep, index, play))
                    .toList();
            findings = new Findings(
                    String.valueOf(file.getFileName()),
                    study.description() + options.set.description(),
                    study.costName(),
                    study.planKey(),
                    results,
                    sweep.costs(),
                    baselines == null || play == null
                            ? List.of()
                            : baselines.apply(new Baselines(options, play, progress)),
                    play == null ? null : Figures.count(play.days(), "day") + ", " + play.law(),
                    choice(results),
                    terminal.stop().isStopped());
        }
        show(findings, report);
        return findings.results().stream().allMatch(Finding::feasible) ? 0 : Gammafold.NO_PLAN;
    }

    private void show(Findings findings, @Nullable Path report) {
        if (options.json) {
            JsonOutput.print(terminal.out(), findings, options.details);
        } else {
            TextOutput.print(terminal.out(), findings, options.details);
        }
        terminal.out().flush();
        findings.warnings().forEach(terminal.err()::println);
        if (report != null) {
            HtmlReport.write(report, findings);
            terminal.err().println("The report is in " + report + ".");
        }
    }

    private Finding finding(double gamma, Sweep<S> sweep, int index, @Nullable Play play) {
        RobustResult<S> result = sweep.results().get(index);
        boolean feasible = result.report().feasible();
        boolean priced = feasible && sweep.results().size() > 1;
        return new Finding(
                Figures.plain(gamma),
                result,
                study.unit(),
                priced ? sweep.relativePriceOfRobustness(index) : OptionalDouble.empty(),
                options.exact ? result.proof().note() : null,
                feasible ? study.view(result) : null,
                feasible && play != null ? study.simulate(result, play) : null,
                feasible ? List.of() : causes(result));
    }

    private List<String> causes(RobustResult<S> result) {
        var causes = new ArrayList<>(study.causes(result));
        if (causes.isEmpty() && result.status() != RobustResult.Status.INFEASIBLE) {
            causes.add(
                    terminal.stop().isStopped()
                            ? "The search was stopped before it found one."
                            : "No single stop is the cause. Try more --vehicles, more --time or a smaller --gamma.");
        }
        return causes;
    }

    private @Nullable GammaChoice choice(List<Finding> results) {
        if (onTimeTarget == null) {
            return null;
        }
        var rates = new TreeMap<Double, Chance>();
        for (Finding result : results) {
            Optional.ofNullable(result.simulated())
                    .map(simulated -> simulated.onTime())
                    .ifPresent(rate -> rates.put(result.gamma().doubleValue(), rate));
        }
        return new GammaChoice(onTimeTarget, rates);
    }
}
