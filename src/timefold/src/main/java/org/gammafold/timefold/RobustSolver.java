package org.gammafold.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.TimeBudgets;
import org.gammafold.core.TimeSimulation;
import org.gammafold.core.UncertainTime;
import org.gammafold.core.internal.BudgetNames;
import org.gammafold.core.internal.TimeTracing;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Formulation;
import org.gammafold.exact.Prover;
import org.gammafold.timefold.internal.bridge.Linkage;
import org.gammafold.timefold.internal.model.UserModel;
import org.gammafold.timefold.internal.search.AutoSolverFactory;
import org.gammafold.timefold.internal.search.SearchSettings;
import org.gammafold.timefold.internal.search.Terminations;
import org.gammafold.timefold.internal.search.Threads;
import org.gammafold.timefold.internal.solve.Solve;
import org.gammafold.timefold.internal.solve.SolveState;
import org.gammafold.timefold.internal.solve.SolverOptions;
import org.gammafold.timefold.internal.solve.SweepRun;
import org.jspecify.annotations.Nullable;

/**
 * Solves a Timefold model that has robust constraints, and adds what one solve cannot give: a report of the worst case,
 * subproblem enumeration, a sweep over Γ, and exact verification.
 *
 * <p>Immutable and thread-safe. Each {@code with} method returns a cheap copy. No method changes the problem or plan that
 * it is given.
 *
 * @param <S> the planning solution, which has one {@link Robustness} field
 */
public final class RobustSolver<S> {

    private final UserModel<S> model;
    private final SolverOptions<S> options;
    private final Consumer<RobustResult<S>> listener;
    private final Results<S> results;

    private RobustSolver(UserModel<S> model, SolverOptions<S> options, Consumer<RobustResult<S>> listener) {
        this.model = model;
        this.options = options;
        this.listener = listener;
        results = new Results<>(model);
    }

    /**
     * A solver with the configuration's time limit and seed, one thread, {@link Strategy#AUTO} and no verification.
     *
     * @throws IllegalStateException if the solution class has no {@link Robustness} field
     */
    public static <S> RobustSolver<S> create(SolverConfig config) {
        var options = new SolverOptions<S>();
        options.timeLimit = Terminations.of(config).timeLimit();
        options.seed = Objects.requireNonNullElse(config.getRandomSeed(), 0L);
        return new RobustSolver<>(new UserModel<>(config), options, result -> {});
    }

    /** Sets how to search. */
    public RobustSolver<S> withStrategy(Strategy strategy) {
        return with(copy -> copy.method = SearchSettings.Method.valueOf(
                Objects.requireNonNull(strategy, "strategy").name()));
    }

    /**
     * Sets the time for each Γ, in place of the configuration's spent limit. Its other terminations still end each run
     * of Timefold.
     */
    public RobustSolver<S> withTimeLimit(Duration limit) {
        return with(copy -> copy.timeLimit = positive("time limit", limit));
    }

    /** Sets how many searches or subproblems run at once. */
    public RobustSolver<S> withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads (" + threads + ") must be 1 or more.");
        }
        return with(copy -> copy.threads = threads);
    }

    /** Sets the seed of all random choices. */
    public RobustSolver<S> withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Runs searches and subproblems on this executor, in place of threads of their own. Time spent queueing counts. */
    public RobustSolver<S> withExecutor(Executor executor) {
        return with(copy -> copy.executor = Objects.requireNonNull(executor, "executor"));
    }

    /** Sets the model's exact formulation. Without one, every result is unverified. */
    public RobustSolver<S> withFormulation(Formulation<S> formulation) {
        return with(copy -> copy.formulation = Objects.requireNonNull(formulation, "formulation"));
    }

    /** Sets whether and when to verify. */
    public RobustSolver<S> withExact(ExactMode mode) {
        Objects.requireNonNull(mode, "mode");
        return with(copy -> {
            copy.proves = mode != ExactMode.OFF;
            copy.provesWithinTimeLimit = mode == ExactMode.PROVE;
        });
    }

    /** Sets the exact back end: {@code auto}, {@code ortools} or {@code gurobi}. */
    public RobustSolver<S> withBackend(String backend) {
        return with(copy -> copy.backend = Objects.requireNonNull(backend, "backend"));
    }

    /** Sets the time for {@link #verify} and for the proof of {@link ExactMode#VERIFY}. The default is 30 seconds. */
    public RobustSolver<S> withExactTimeLimit(Duration limit) {
        return with(copy -> copy.exactTimeLimit = positive("exact time limit", limit));
    }

    /** Adds a listener that is told of every final result, such as one that keeps metrics. */
    public RobustSolver<S> withListener(Consumer<RobustResult<S>> listener) {
        return new RobustSolver<>(model, options, this.listener.andThen(listener));
    }

    /** The names of the budgets that the constraints use, and those in {@link TimeBudgets}. */
    public Set<String> budgetNames() {
        return model.budgetNames();
    }

    /** Solves a problem and waits for the result. An interrupt ends the search early. */
    public RobustResult<S> solve(S problem) {
        return solve(problem, Deadline.none(), null);
    }

    /**
     * Solves a problem in the background.
     *
     * @param onImprovement gets better plans, one at a time and on a thread of its own. It skips ahead to the latest.
     */
    public RobustJob<S> start(S problem, Consumer<RobustResult<S>> onImprovement) {
        Deadline stop = Deadline.none();
        var result = CompletableFuture.supplyAsync(() -> solve(problem, stop, onImprovement), Threads::start);
        var unused = result.whenComplete((done, failure) -> stop.stop());
        return new RobustJob<>(stop, result);
    }

    /** Proves a plan optimal, improves it, or bounds its gap, without a search and whatever the {@link ExactMode}. */
    public RobustResult<S> verify(S plan) {
        return verify(plan, Deadline.none());
    }

    /** As {@link #verify(Object)}, but ends early when the deadline passes or is stopped. */
    public RobustResult<S> verify(S plan, Deadline deadline) {
        Solve<S> solve = begin(plan);
        try (Prover<S> prover = prover(true)) {
            solve.verify(prover, deadline);
        }
        return finish(results.of(solve.state()));
    }

    /** Reports on any plan, under its own robustness. The matches in the report are those of a copy of the plan. */
    public WorstCaseReport report(S plan) {
        return report(plan, model.robustnessOf(plan));
    }

    /** Reports on any plan under another robustness. */
    public WorstCaseReport report(S plan, Robustness robustness) {
        return results.report(model.analyze(plan, checked(robustness)));
    }

    /**
     * A copy of the plan whose uncertain times know how they came about, for {@link UncertainTime#mishaps} and {@link
     * TimeSimulation}. A search keeps only the numbers.
     */
    public S explain(S plan) {
        return explain(plan, model.robustnessOf(plan));
    }

    /** The same under another robustness. */
    public S explain(S plan, Robustness robustness) {
        return TimeTracing.during(() -> model.score(plan, checked(robustness))).plan();
    }

    /**
     * A factory for a {@code SolverManager} of your own, whose solvers search as {@link Strategy#AUTO} does. They take
     * their terminations from Timefold's configuration or from the job, and none of this solver's other settings. Create
     * a {@code SolutionManager} from an ordinary factory, and not from this one or its manager.
     */
    public SolverFactory<S> solverFactory() {
        return Linkage.checked(() -> new AutoSolverFactory<>(model));
    }

    /** Solves for each Γ in turn. Γ is the size of the problem's default set; named budgets stay as they are. */
    public Sweep<S> sweep(S problem, List<Double> gammas) {
        return sweep(problem, gammas, Deadline.none(), null);
    }

    /**
     * As {@link #sweep(Object, List)}. Once the deadline passes or is stopped, the remaining values of Γ get the best of
     * the plans so far.
     */
    public Sweep<S> sweep(
            S problem, List<Double> gammas, Deadline deadline, @Nullable Consumer<RobustResult<S>> onImprovement) {
        if (gammas.isEmpty()) {
            throw new IllegalArgumentException("A sweep needs at least one gamma, such as List.of(0.0, 1.0, 2.0).");
        }
        Robustness own = checked(model.robustnessOf(problem));
        var run = new SweepRun<>(
                model, options, gammas.stream().map(own::withGamma).toList());
        try (Prover<S> prover = prover(options.proves)) {
            Sweep<S> sweep = results.sweep(run, run.run(problem, prover, deadline, reporting(onImprovement)));
            sweep.results().forEach(listener);
            return sweep;
        }
    }

    private RobustResult<S> solve(S problem, Deadline stop, @Nullable Consumer<RobustResult<S>> onImprovement) {
        Solve<S> solve = begin(problem);
        try (Prover<S> prover = prover(options.proves)) {
            solve.run(prover, stop, reporting(onImprovement));
        }
        return finish(results.of(solve.state()));
    }

    private @Nullable Consumer<SolveState<S>> reporting(@Nullable Consumer<RobustResult<S>> onImprovement) {
        return onImprovement == null ? null : state -> onImprovement.accept(results.of(state));
    }

    private Solve<S> begin(S problem) {
        Robustness robustness = checked(model.robustnessOf(problem));
        return new Solve<>(model, options, robustness, model.score(problem, robustness));
    }

    private RobustResult<S> finish(RobustResult<S> result) {
        listener.accept(result);
        return result;
    }

    private @Nullable Prover<S> prover(boolean wanted) {
        return !wanted || options.formulation == null
                ? null
                : options.formulation.prover(new ExactOptions(options.backend, options.threads, options.seed));
    }

    /** Refuses a budget that no constraint uses, unless it comes from settings that other solvers share. */
    private Robustness checked(Robustness robustness) {
        BudgetNames.check(robustness.budgets().keySet(), budgetNames());
        return robustness;
    }

    private RobustSolver<S> with(Consumer<SolverOptions<S>> change) {
        SolverOptions<S> copy = options.copy();
        change.accept(copy);
        return new RobustSolver<>(model, copy, listener);
    }

    private static Duration positive(String name, Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("The " + name + " (" + limit + ") must be above zero, such as 10s.");
        }
        return limit;
    }
}
