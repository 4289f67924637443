package org.gammafold.benchmarks;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.Qaplib;
import org.gammafold.core.Robustness;
import org.gammafold.models.assignment.Assignments;
import org.gammafold.models.assignment.QuadraticAssignment;
import org.gammafold.models.assignment.TaskAssignment;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Strategy;

/**
 * The tuned assignment searches against Timefold's default moves on the same constraints, and against the lower bound
 * that verification proves. Arguments: the seconds for each run (2), and the data folder (../shared).
 */
public final class AssignmentBenchmark {

    private final Duration time;

    private AssignmentBenchmark(Duration time) {
        this.time = time;
    }

    public static void main(String[] args) {
        var benchmark = new AssignmentBenchmark(Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 2));
        Path data = Path.of(args.length > 1 ? args[1] : "../shared", "data", "qaplib");
        System.out.println("| Problem | Tuned search | Default moves, above it | Proven lower bound, below it |");
        System.out.println("| --- | ---: | ---: | ---: |");
        benchmark.quadratic(data, "nug30", 1);
        benchmark.quadratic(data, "tai50a", 0);
        benchmark.quadratic(data, "sko100a", 1);
        benchmark.tasks("Linear, 100 × 100, Γ = 10", linear(100));
        benchmark.tasks("Generalised, 100 × 10, Γ = 2", generalized(100, 10, false));
        benchmark.tasks("The same, cheap where heavy", generalized(100, 10, true));
    }

    private void quadratic(Path data, String name, int flowMatrix) {
        List<long[][]> matrices = Qaplib.read(data.resolve(name + ".dat"));
        long[][] flow = matrices.get(flowMatrix);
        var problem = QuadraticAssignment.of(flow, flow, matrices.get(1 - flowMatrix), Robustness.gamma(20));
        compare(
                name + ", flows may double, Γ = 20",
                problem,
                Assignments.quadraticSolver(),
                Assignments.quadraticConfig());
    }

    private void tasks(String name, TaskAssignment problem) {
        compare(name, problem, Assignments.taskSolver(), Assignments.taskConfig());
    }

    private <S> void compare(String name, S problem, RobustSolver<S> tuned, SolverConfig config) {
        int threads = Runtime.getRuntime().availableProcessors();
        config.setPhaseConfigList(null);
        RobustResult<S> ours = tuned.withThreads(threads).withTimeLimit(time).solve(problem);
        RobustResult<S> defaults = RobustSolver.<S>create(config)
                .withStrategy(Strategy.DIRECT)
                .withThreads(threads)
                .withTimeLimit(time)
                .solve(problem);
        RobustResult<S> verified = tuned.withThreads(threads)
                .withExactTimeLimit(time.multipliedBy(2))
                .verify(ours.plan());
        long cost = ours.report().worstCost();
        System.out.printf(
                "| %s | %s | %s | %s |%n",
                name,
                ours.report().feasible() ? cost : "infeasible",
                defaults.report().feasible() ? percent(defaults.report().worstCost() - cost, cost) : "infeasible",
                verified.lowerBound().isPresent()
                        ? percent(cost - verified.lowerBound().getAsLong(), cost)
                        : "none");
    }

    private static String percent(long difference, long cost) {
        return String.format(Locale.ROOT, "%.2f %%", 100 * (double) difference / (double) cost);
    }

    private static TaskAssignment linear(int size) {
        var random = new Random(1);
        long[][] cost = matrix(size, size, (task, agent) -> 100 + random.nextInt(900));
        return TaskAssignment.linear(
                cost, matrix(size, size, (task, agent) -> random.nextInt(500)), Robustness.gamma(10));
    }

    /** Each agent has 80 % of an even share of the loads as its capacity. */
    private static TaskAssignment generalized(int tasks, int agents, boolean cheapWhereHeavy) {
        var random = new Random(1);
        long[][] load = matrix(tasks, agents, (task, agent) -> 1 + random.nextInt(100));
        long[][] cost = matrix(
                tasks,
                agents,
                (task, agent) ->
                        cheapWhereHeavy ? 101 - (int) load[task][agent] + random.nextInt(21) : 10 + random.nextInt(41));
        long[] capacity = IntStream.range(0, agents)
                .mapToLong(agent ->
                        Arrays.stream(load).mapToLong(row -> row[agent]).sum() * 8 / (10L * agents))
                .toArray();
        return TaskAssignment.generalized(
                cost,
                matrix(tasks, agents, (task, agent) -> random.nextInt(30)),
                load,
                matrix(tasks, agents, (task, agent) -> (int) load[task][agent] / 5),
                capacity,
                Robustness.gamma(2));
    }

    private static long[][] matrix(int rows, int columns, IntBinaryOperator cell) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToLong(column -> cell.applyAsInt(row, column))
                        .toArray())
                .toArray(long[][]::new);
    }
}
