package org.gammafold.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.benchmarks.PaddingComparison.Point;
import org.gammafold.cli.internal.input.History;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.Observation;

/**
 * Padded plans against Γ plans and plans with a late cost, at equal distance. Arguments: the data folder, and the file
 * for the chart.
 */
public final class PaddingBenchmark {

    private static final List<String> TIGHT = List.of("r101", "r105", "r110", "rc101");
    private static final String WIDE = "r201";
    private static final int SEEDS = 3;
    private static final int DELAY_PERCENT = 50;
    private static final int CHARTED_LAWS = 4;

    /** A law to plan under, what a late stop costs, and the law of the days on which the plan is judged. */
    private record Setting(String label, Law planned, double cost, Law actual) {

        Setting(String label, Law law, double cost) {
            this(label, law, cost, law);
        }
    }

    private PaddingBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args.length > 0 ? args[0] : "../shared", "data");
        List<double[]> flights = sharesByDay(data.resolve("flights.csv"));
        int learned = flights.size() * 3 / 4;
        List<Setting> settings = List.of(
                new Setting("3 % of legs", Law.fullDeviation(0.03), 100),
                new Setting("15 % of legs", Law.fullDeviation(0.15), 40),
                new Setting("Log-normal", Law.logNormal(), 40),
                new Setting("Uniform", Law.uniform(), 10),
                new Setting("Planned for 15 % of legs, but log-normal", Law.fullDeviation(0.15), 40, Law.logNormal()),
                new Setting(
                        "Real days, held out",
                        Law.resampledDays(flights.subList(0, learned)),
                        40,
                        Law.resampledDays(flights.subList(learned, flights.size()))));
        Function<String, RoutingInstance> read = name -> RoutingInstance.read(data.resolve("solomon/" + name + ".txt"));
        List<String> names = Stream.concat(TIGHT.stream(), Stream.of(WIDE)).toList();
        List<List<PaddingComparison>> runs = compare(
                names,
                settings,
                (name, seed) -> new PaddingStudy(name, read.apply(name), DELAY_PERCENT, customer -> 0, seed));
        List<Setting> services = List.of(new Setting("Long services, log-normal", Law.logNormal(), 40));
        List<List<PaddingComparison>> slowStops = compare(
                TIGHT.subList(1, 3),
                services,
                (name, seed) ->
                        new PaddingStudy(name, read.apply(name), 10, customer -> customer % 10 == 0 ? 400 : 0, seed));

        List<PaddingComparison> all = Stream.of(runs, slowStops)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        print(
                "Tight windows",
                all.stream().filter(each -> !each.instance().equals(WIDE)).toList());
        print(
                "Wide windows",
                all.stream().filter(each -> each.instance().equals(WIDE)).toList());
        if (args.length > 1) {
            Files.writeString(
                    Path.of(args[1]),
                    new PaddingChart(IntStream.range(0, names.size())
                                    .mapToObj(instance ->
                                            runs.get(instance * SEEDS).subList(0, CHARTED_LAWS))
                                    .toList())
                            .toSvg());
        }
    }

    /** For each instance and seed, a comparison for each setting. */
    private static List<List<PaddingComparison>> compare(
            List<String> names, List<Setting> settings, BiFunction<String, Integer, PaddingStudy> start) {
        return IntStream.range(0, names.size() * SEEDS)
                .parallel()
                .mapToObj(run -> {
                    PaddingStudy study = start.apply(names.get(run / SEEDS), run % SEEDS);
                    return settings.stream()
                            .map(setting -> study.judge(
                                    setting.label(), setting.actual(), study.priced(setting.planned(), setting.cost())))
                            .toList();
                })
                .toList();
    }

    /** How much of a leg's deviation each flight's overrun would be. Most are below 0. */
    private static List<double[]> sharesByDay(Path file) {
        return History.read(file, null).stream()
                .collect(Collectors.groupingBy(Observation::day, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(day -> day.stream()
                        .mapToDouble(leg -> (leg.actual() / leg.planned() - 1) * 100 / DELAY_PERCENT)
                        .toArray())
                .toList();
    }

    private static void print(String title, List<PaddingComparison> comparisons) {
        RoutingRuns.heading(
                title,
                "Nominal plan, late stops a day",
                "Γ = 1, extra distance",
                "Its share of padding's late stops",
                "Late cost, extra distance",
                "Its share of padding's late stops");
        groups(comparisons, PaddingComparison::law)
                .forEach(ofLaw -> printRow(ofLaw.get(0).law(), ofLaw));
        printRow("All", comparisons);
    }

    private static void printRow(String label, List<PaddingComparison> comparisons) {
        RoutingRuns.row(
                label,
                "%.1f".formatted(mean(comparisons, each -> each.nominal().lateStops())),
                "%.1f %%"
                        .formatted(
                                mean(comparisons, each -> each.robust().get(0).extraDistance())),
                shareOfPadding(comparisons, each -> each.robust().get(0)),
                "%.1f %%".formatted(mean(comparisons, each -> each.priced().extraDistance())),
                shareOfPadding(comparisons, PaddingComparison::priced));
    }

    /**
     * The geometric mean over instances and laws, of late stops over padding's at equal distance. Each is first averaged
     * over the seeds, and counted as at least one in a thousand days, so that no ratio is 0 or infinite.
     */
    private static String shareOfPadding(List<PaddingComparison> comparisons, Function<PaddingComparison, Point> plan) {
        DoubleSummaryStatistics logs = groups(comparisons, each -> each.instance() + each.law()).stream()
                .mapToDouble(seeds -> Math.log(Math.max(
                                0.001, mean(seeds, each -> plan.apply(each).lateStops()))
                        / Math.max(
                                0.001,
                                mean(
                                        seeds,
                                        each -> each.paddedLateStops(
                                                plan.apply(each).extraDistance())))))
                .summaryStatistics();
        String range = logs.getCount() == 1
                ? ""
                : " (%.2f to %.2f)".formatted(Math.exp(logs.getMin()), Math.exp(logs.getMax()));
        return "%.2f".formatted(Math.exp(logs.getAverage())) + range;
    }

    private static Collection<List<PaddingComparison>> groups(
            List<PaddingComparison> comparisons, Function<PaddingComparison, String> key) {
        return comparisons.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static double mean(List<PaddingComparison> comparisons, ToDoubleFunction<PaddingComparison> value) {
        return comparisons.stream().mapToDouble(value).average().orElseThrow();
    }
}
