package org.gammafold.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.cli.internal.input.DueDeviations;
import org.gammafold.cli.internal.input.Precision;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.cli.internal.input.RoutingRules.Uncertainty;
import org.gammafold.cli.internal.input.Travel;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.core.risk.Calibration;
import org.gammafold.core.risk.Observation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a routing file. */
@Command(name = "route", description = "Routes vehicles when legs may run slow, demands high or due times early.")
final class RouteCommand implements Callable<Integer> {

    private static final int FEW_STEPS = 10;
    private static final int MOST_STOPS = 50_000;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "In the Solomon, the VRPLIB or Cordeau's dial-a-ride layout.")
    private Path file = Path.of("");

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = {
                "vrptw (default): least distance within hard windows and capacity; gamma legs and demands on each route.",
                "rides (default for Cordeau's layout): least distance of shared rides; gamma legs on each route.",
                "soft: least lateness; gamma legs in the whole fleet.",
                "lateness: least lateness against the ready times, without waiting; gamma due times in the whole fleet."
            })
    private @Nullable RoutingRules model;

    private RoutingRules rules = RoutingRules.VRPTW;

    @Option(names = "--customers", paramLabel = "N", description = "Take only the first N customers, or rides.")
    private @Nullable Integer customers;

    @Option(names = "--vehicles", paramLabel = "K", description = "Override the file's number of vehicles.")
    private @Nullable Integer vehicles;

    @Option(
            names = "--decimals",
            paramLabel = "N",
            description =
                    "Truncate distances and delays to this many decimals. Default: 1, or more where the file needs them.")
    private @Nullable Integer decimals;

    @Option(
            names = "--travel-deviation",
            paramLabel = "SHARE",
            description = "A leg may take this share longer, such as 0.1.")
    private @Nullable String travelDeviation;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "The CSV that calibrate reads. It sets the travel deviation, the law and the default gamma.")
    private @Nullable Path history;

    @Mixin
    private HistoryOptions historyOptions = new HistoryOptions();

    @Mixin
    private CostOptions costs = new CostOptions();

    @Option(names = "--demand-deviation", paramLabel = "SHARE", description = "A demand may be this share higher.")
    private String demandDeviation = "0";

    @Option(
            names = "--due-deviations",
            paramLabel = "FILE",
            description = "CSV of customer,deviation: how much earlier each may be due.")
    private @Nullable Path dueDeviations;

    @Mixin
    private SolveOptions options = new SolveOptions();

    @Option(
            names = "--padding",
            paramLabel = "SHARE",
            split = ",",
            description = "Compare with ordinary plans whose legs are all stretched by these shares.")
    private List<String> paddings = new ArrayList<>();

    @Option(
            names = "--on-time",
            paramLabel = "SHARE",
            description = "Name the least gamma with no late stop on this share of simulated days.")
    private @Nullable String onTime;

    RouteCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Share slow = history == null ? statedDeviation() : learn(history);
        Share more = Share.parse("--demand-deviation", demandDeviation);
        List<Share> stretches =
                paddings.stream().map(text -> Share.parse("--padding", text)).toList();
        RoutingInstance instance = read(slow);
        rules = chooseModel(instance);
        refuseWhatTheModelIgnores(slow, more);
        checkLegs(instance, slow, stretches);
        Map<Integer, Long> earlier = dueDeviations == null
                ? Map.of()
                : DueDeviations.read(dueDeviations, instance.customers(), instance.unit());
        note(instance, slow.isZero() && more.isZero(), earlier);
        var study = new RouteStudy(
                instance,
                rules,
                new Uncertainty(slow::of, more::of, earlier),
                options.set.robustness(instance.unit()),
                describe(instance, slow, more) + costs.description());
        study.price(costs.vehicleCost(instance.unit()), costs.lateCost(instance.unit(), options.simulation.law()));
        var run = new StudyRun<>(file, study, options, terminal);
        if (!stretches.isEmpty()) {
            run.compareWith(with -> stretches.stream()
                    .map(stretch -> study.padded(stretch, with, terminal.stop()))
                    .toList());
        }
        if (onTime != null) {
            double target = OptionValues.share("--on-time", onTime, 1).doubleValue();
            if (target == 0) {
                throw OptionValues.bad("--on-time", onTime, "must be above 0, such as 0.95");
            }
            run.chooseGammaFor(target);
        }
        return run.run();
    }

    private Share statedDeviation() {
        if (historyOptions.isGiven()) {
            throw new BadInputException("--cover and --date-order belong to --history. Add it, or leave them out.");
        }
        return Share.parse("--travel-deviation", travelDeviation == null ? "0" : travelDeviation);
    }

    /** A routing file's legs have no kinds, so the history's count as one. */
    private Share learn(Path past) {
        if (travelDeviation != null) {
            throw new BadInputException(
                    "--history sets the travel deviation. Leave out one of it and --travel-deviation.");
        }
        List<Observation> legs = historyOptions.read(past).stream()
                .map(leg -> new Observation(leg.day(), leg.route(), "", leg.planned(), leg.actual()))
                .toList();
        Calibration calibration = historyOptions.calibrate(past, legs, terminal);
        options.simulation.learn(calibration.law());
        options.set.defaultGamma = Figures.plain(Math.ceil(calibration.gamma())).toPlainString();
        return Share.parse(
                "The history's deviation",
                Figures.rounded(calibration.deviation(), 4).toPlainString());
    }

    private RoutingRules chooseModel(RoutingInstance instance) {
        boolean rides = instance.rides() != null;
        if (model != null && rides != (model == RoutingRules.RIDES)) {
            throw new BadInputException(
                    "%s %s in Cordeau's dial-a-ride layout, which only --model rides reads. Leave out --model."
                            .formatted(file, rides ? "is" : "is not"));
        }
        return model != null ? model : rides ? RoutingRules.RIDES : RoutingRules.VRPTW;
    }

    private void refuseWhatTheModelIgnores(Share slow, Share more) {
        boolean lateness = rules == RoutingRules.LATENESS;
        refuseIf(dueDeviations != null && !lateness, "--due-deviations", "lateness");
        refuseIf(!more.isZero() && rules != RoutingRules.VRPTW, "--demand-deviation", "vrptw");
        refuseIf(history != null && lateness, "--history", "vrptw or soft");
        refuseIf(!slow.isZero() && lateness, "--travel-deviation", "vrptw or soft");
        costs.given().ifPresent(option -> refuseIf(!rules.hasHardWindows(), option, "vrptw"));
        if (costs.pricesLateness()) {
            options.simulation.playAlways();
            if (slow.isZero()) {
                throw new BadInputException(
                        "--late-cost prices slow legs, but none can be slow. Add --travel-deviation or --history.");
            }
        }
        refuseIf(!paddings.isEmpty() && (lateness || rules == RoutingRules.RIDES), "--padding", "vrptw or soft");
        refuseIf(onTime != null && lateness, "--on-time", "vrptw or soft");
        if (!lateness) {
            options.set.requirePlainGamma(model());
        }
    }

    private void refuseIf(boolean ignored, String option, String models) {
        if (ignored) {
            throw new BadInputException("%s has no meaning in --model %s. Leave it out%s."
                    .formatted(option, model(), rules == RoutingRules.RIDES ? "" : ", or use --model " + models));
        }
    }

    private RoutingInstance read(Share slow) {
        Unit legs = decimals == null ? null : new Unit(OptionValues.count("--decimals", decimals, Unit.MOST_DECIMALS));
        RoutingInstance instance = RoutingInstance.read(file, new Precision(legs, slow.decimals()));
        if (customers != null) {
            instance = instance.first(OptionValues.count("--customers", customers, instance.customers()));
        }
        int most = instance.rides() == null ? MOST_STOPS : MOST_STOPS / 2;
        if (instance.customers() > most) {
            throw new BadInputException(
                    "%s has %d customers, and the search takes at most %d. Split the file, or add --customers %d."
                            .formatted(file, instance.customers(), most, most));
        }
        return vehicles == null
                ? instance
                : instance.withVehicles(OptionValues.count("--vehicles", vehicles, RoutingInstance.MAX_VEHICLES));
    }

    private void checkLegs(RoutingInstance instance, Share slow, List<Share> stretches) {
        long longest = instance.travel().longest(instance.nodes().size());
        long slowest = longest > Travel.LONGEST_LEG
                ? longest
                : longest
                        + stretches.stream()
                                .mapToLong(stretch -> stretch.of(longest))
                                .reduce(slow.of(longest), Math::max);
        Unit unit = instance.unit();
        if (slowest > Travel.LONGEST_LEG) {
            throw new BadInputException("%s has a leg that can take %s, and with %s the limit is %s. %s"
                    .formatted(
                            file,
                            unit.show(slowest).toPlainString(),
                            unit,
                            unit.show(Travel.LONGEST_LEG),
                            unit.equals(Unit.TENTHS)
                                    ? "Use a coarser unit."
                                    : "Round the file's times, or ask for fewer --decimals."));
        }
        if (!slow.isZero() && longest > 0 && slow.of(longest) < FEW_STEPS) {
            terminal.err()
                    .printf(
                            "Delays are truncated to %s, and the longest is only %s. More --decimals keep more of them.%n",
                            unit, unit.show(slow.of(longest)).toPlainString());
        }
    }

    private void note(RoutingInstance instance, boolean noShares, Map<Integer, Long> earlier) {
        List<Double> gammas = options.set.gammas(instance.customers());
        if (noShares && dueDeviations == null && gammas.stream().anyMatch(gamma -> gamma > 0)) {
            String mend =
                    rules == RoutingRules.LATENESS ? "--due-deviations FILE" : "--travel-deviation 0.1, for example";
            terminal.err().println("Nothing is uncertain, so gamma changes nothing. Add " + mend + ".");
        }
        List<Integer> missing = IntStream.rangeClosed(1, instance.customers())
                .filter(customer -> !earlier.containsKey(customer))
                .boxed()
                .toList();
        if (dueDeviations != null && !missing.isEmpty()) {
            terminal.err()
                    .printf(
                            "%s has no row for %s, first for customer %s. Their due times are taken as certain.%n",
                            dueDeviations, Figures.count(missing.size(), "customer"), missing.get(0));
        }
        instance.notes().forEach(terminal.err()::println);
        if (rules != RoutingRules.LATENESS && gammas.stream().anyMatch(gamma -> gamma != Math.rint(gamma))) {
            terminal.err().println("Legs and demands go wrong in full or not at all, so gamma is rounded up.");
        }
    }

    private String describe(RoutingInstance instance, Share slow, Share more) {
        var risks = new ArrayList<String>();
        if (!slow.isZero()) {
            risks.add("gamma legs may take " + slow.percent() + " longer");
        }
        if (!more.isZero()) {
            risks.add("gamma demands may be " + more.percent() + " higher");
        }
        if (dueDeviations != null) {
            risks.add("due times may be earlier as in " + dueDeviations.getFileName());
        }
        String scope = rules.hasHardWindows() ? "On each route, " : "In the whole fleet, ";
        return "%s, %s, model %s%s. %s"
                .formatted(
                        Figures.count(instance.customers(), rules == RoutingRules.RIDES ? "ride" : "customer"),
                        Figures.count(instance.vehicles(), "vehicle"),
                        model(),
                        instance.open() ? ", without the way back" : "",
                        risks.isEmpty() ? "Nothing is uncertain." : scope + String.join(" and ", risks) + ".");
    }

    private String model() {
        return rules.name().toLowerCase(Locale.ROOT);
    }
}
