package org.gammafold.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.benchmarks.stock.StockRouting;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.models.assignment.Assignments;
import org.gammafold.models.assignment.QuadraticAssignment;
import org.gammafold.models.assignment.TaskAssignment;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;

/** How long it takes to get the result, once a solve is told to end. Argument: the milliseconds until then. */
public final class EndingBenchmark {

    private static final Robustness ROBUSTNESS = Robustness.gamma(3);
    private static final Duration DAY = Duration.ofDays(1);

    private enum Ending {
        DEADLINE,
        STOP,
        INTERRUPT,
        SHUTDOWN
    }

    private final Duration time;

    private EndingBenchmark(Duration time) {
        this.time = time;
    }

    public static void main(String[] args) {
        var run = new EndingBenchmark(Duration.ofMillis(args.length > 0 ? Long.parseLong(args[0]) : 1000));
        System.out.println("| Work | Deadline | Stop | Interrupt | Shutdown |\n| --- | --- | --- | --- | --- |");
        RobustSolver<StockRouting> stock = RobustSolver.create(StockRouting.config(StockRouting.Protected.class));
        StockRouting calls = StockRouting.generate(1000, ROBUSTNESS, 1).dealt();
        run.row("`auto`, 1000 stops, a sweep over 21 values of Γ", stock, calls, 21);
        run.row("`enumerate`, 1000 stops", stock.withStrategy(Strategy.ENUMERATE), calls, 1);
        RobustSolver<RoutingPlan> routing = RoutingPlans.solver(RouteGoal.DISTANCE);
        run.row("Tuned routing, 5000 stops", routing, routes(5000), 1);
        run.row("Routing proof, 200 stops", routing.withExact(ExactMode.PROVE), routes(200), 1);
        run.row(
                "Layout proof, 30 rooms",
                Assignments.quadraticSolver().withExact(ExactMode.PROVE),
                QuadraticAssignment.of(matrix(30, 30, 1), matrix(30, 30, 2), matrix(30, 30, 3), ROBUSTNESS),
                1);
        long[] capacity = IntStream.range(0, 20).mapToLong(agent -> 450).toArray();
        run.row(
                "OR-Tools proof, 200 tasks",
                Assignments.taskSolver().withExact(ExactMode.PROVE),
                TaskAssignment.generalized(
                        matrix(200, 20, 1),
                        matrix(200, 20, 2),
                        matrix(200, 20, 3),
                        matrix(200, 20, 4),
                        capacity,
                        ROBUSTNESS),
                1);
    }

    private <S> void row(String name, RobustSolver<S> solver, S problem, int gammaCount) {
        List<Double> gammas = IntStream.range(0, gammaCount)
                .mapToObj(step -> ROBUSTNESS.set().gamma() + step)
                .toList();
        System.out.print("| " + name);
        for (Ending ending : Ending.values()) {
            System.out.printf(" | %.2f s", secondsToEnd(solver.withTimeLimit(DAY), problem, gammas, ending));
        }
        System.out.println(" |");
    }

    private <S> double secondsToEnd(RobustSolver<S> solver, S problem, List<Double> gammas, Ending ending) {
        ExecutorService executor = Executors.newCachedThreadPool();
        Deadline deadline = ending == Ending.DEADLINE ? Deadline.after(time) : Deadline.none();
        long due = System.nanoTime() + time.toNanos();
        Runnable end =
                switch (ending) {
                    case DEADLINE -> () -> {};
                    case STOP -> deadline::stop;
                    case INTERRUPT -> Thread.currentThread()::interrupt;
                    case SHUTDOWN -> executor::shutdownNow;
                };
        var ended = CompletableFuture.runAsync(
                end, CompletableFuture.delayedExecutor(time.toNanos(), TimeUnit.NANOSECONDS, Runnable::run));
        solver.withExecutor(executor).sweep(problem, gammas, deadline, null);
        double seconds = (double) (System.nanoTime() - due) / 1e9;
        ended.join();
        var unused = Thread.interrupted();
        executor.shutdown();
        return seconds;
    }

    private static RoutingPlan routes(int stops) {
        long[][] places = matrix(stops + 1, 3, 1);
        TravelMatrix travel = TravelMatrix.of(
                        stops + 1,
                        (a, b) -> Math.round(Math.hypot(
                                (double) (places[a][0] - places[b][0]), (double) (places[a][1] - places[b][1]))))
                .withDelayShare(0.2);
        return new RoutingPlan(
                IntStream.range(0, stops / 4)
                        .mapToObj(van -> new Vehicle("v" + van, travel.location(stops)))
                        .toList(),
                IntStream.range(0, stops)
                        .mapToObj(stop -> new Visit("s" + stop, travel.location(stop))
                                .window(5 * places[stop][2], 5 * places[stop][2] + 200)
                                .service(10, 0))
                        .toList(),
                ROBUSTNESS);
    }

    private static long[][] matrix(int rows, int columns, long seed) {
        var random = new Random(seed);
        return Stream.generate(() -> random.longs(columns, 1, 100).toArray())
                .limit(rows)
                .toArray(long[][]::new);
    }
}
