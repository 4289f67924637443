package org.gammafold.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.RobustResult;

/**
 * Large generated problems on one thread: how soon there is a first plan, and how much the search then saves. Run it with
 * {@code JAVA_OPTS=-Xmx1g}. Argument: seconds.
 */
public final class ScaleBenchmark {

    /** The side of the town, in seconds of driving. */
    private static final int TOWN = 1800;

    private static final int DAY = 10 * 3600;

    private ScaleBenchmark() {}

    public static void main(String[] args) {
        Duration time = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 60);
        RoutingRuns.heading("Problem", "First plan after", "Saved by the end", "Distance", "Vehicles", "Ended after");
        run("20,000 deliveries, Γ = 1", deliveries(20_000), time);
        run("1000 shared rides, Γ = 1", rides(1000), time);
    }

    private static void run(String name, RoutingPlan problem, Duration time) {
        long began = System.nanoTime();
        var first = new AtomicReference<long[]>();
        RobustResult<RoutingPlan> result = RoutingRuns.TUNED
                .withTimeLimit(time)
                .start(problem, better -> {
                    if (better.report().feasible()) {
                        first.compareAndSet(null, new long[] {
                            System.nanoTime() - began, better.report().worstCost()
                        });
                    }
                })
                .result()
                .join();
        long[] start = Objects.requireNonNull(first.get(), "No plan keeps the rules.");
        RoutingRuns.row(
                name,
                "%.1f s".formatted((double) start[0] / 1e9),
                RoutingRuns.percent(100 * (1 - RoutingRuns.cost(result.report()) / (double) start[1])),
                "%,d".formatted(result.report().worstCost()),
                result.plan().vehicles().stream()
                        .filter(vehicle -> !vehicle.visits().isEmpty())
                        .count(),
                "%.1f s".formatted((double) (System.nanoTime() - began) / 1e9));
    }

    /** Location 0 is in the middle, and a leg can take 30 % longer. */
    private static TravelMatrix town(int places, Random random) {
        double[] x = random.doubles(places, 0, TOWN).toArray();
        double[] y = random.doubles(places, 0, TOWN).toArray();
        x[0] = TOWN / 2.0;
        y[0] = TOWN / 2.0;
        return TravelMatrix.of(places, (from, to) ->
                        (long) Math.sqrt((x[from] - x[to]) * (x[from] - x[to]) + (y[from] - y[to]) * (y[from] - y[to])))
                .withDelayShare(0.3);
    }

    private static RoutingPlan deliveries(int count) {
        var random = new Random(1);
        TravelMatrix travel = town(count + 1, random);
        List<Visit> visits = IntStream.rangeClosed(1, count)
                .mapToObj(stop -> {
                    long opens = 7200L * random.nextInt(4);
                    return new Visit("Stop " + stop, travel.location(stop))
                            .window(opens, opens + 7200)
                            .service(300, 0)
                            .demand(random.nextInt(1, 6), 1);
                })
                .toList();
        return new RoutingPlan(fleet(count / 10, travel, van -> van.capacity(120)), visits, Robustness.gamma(1));
    }

    private static RoutingPlan rides(int count) {
        var random = new Random(1);
        TravelMatrix travel = town(2 * count + 1, random);
        var visits = new ArrayList<Visit>();
        for (int ride = 1; ride <= count; ride++) {
            long due = random.nextInt(2 * 3600, DAY - 3600);
            var dropOff = new Visit("Drop-off " + ride, travel.location(count + ride))
                    .window(due - 900, due)
                    .service(120, 0);
            visits.add(new Visit("Pickup " + ride, travel.location(ride))
                    .rideTo(dropOff)
                    .service(120, 60)
                    .places(1)
                    .longestRide(3600));
            visits.add(dropOff);
        }
        return new RoutingPlan(fleet(count / 8, travel, van -> van.places(4)), visits, Robustness.gamma(1));
    }

    private static List<Vehicle> fleet(int size, TravelMatrix travel, UnaryOperator<Vehicle> equip) {
        return IntStream.range(0, size)
                .mapToObj(van -> equip.apply(new Vehicle("Van " + van, travel.location(0)).shift(0, DAY)))
                .toList();
    }
}
