package org.gammafold.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Proof.Outcome;
import org.gammafold.exact.linear.Solution.Status;
import org.gammafold.ortools.OrToolsBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan is a number of crates, of which 3 are needed. It starts at 5, and each costs 15 at worst. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultyBackendTest {
    private final AtomicLong crates = new AtomicLong(5);
    private final Deadline deadline = Deadline.none();

    static Stream<FakeBackend> faulty() {
        return Stream.of(
                new FakeBackend("too large for its licence", answer -> {
                    throw new IllegalStateException("Error 10010.");
                }),
                new FakeBackend("broken library", answer -> {
                    throw new UnsatisfiedLinkError("solve");
                }),
                new FakeBackend("no answer", answer -> null),
                new FakeBackend("too few values", answer -> Solution.optimal(0, new double[0], new double[0])),
                new FakeBackend("not numbers", answer -> withValues(answer, Double.NaN)),
                new FakeBackend("out of bounds", answer -> withValues(answer, 1e6)),
                new FakeBackend(
                        "wrong objective",
                        answer -> Solution.optimal(answer.objective() + 7, answer.values(), new double[0])),
                new FakeBackend("bound too high", answer -> Solution.without(Status.UNKNOWN, 1e6)),
                new FakeBackend("bound not a number", answer -> Solution.without(Status.UNKNOWN, Double.NaN)),
                new FakeBackend("infeasible", answer -> Solution.without(Status.INFEASIBLE, 0)),
                new FakeBackend("unbounded", answer -> Solution.without(Status.UNBOUNDED, 0)));
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void thePlanIsKeptAndTheNoteNamesTheBackEnd(FakeBackend backend) {
        Proof proof = prove(backend.solver());
        assertThat(proof.outcome()).isEqualTo(Outcome.UNVERIFIED);
        assertThat(proof.lowerBound()).isEmpty();
        assertThat(proof.note()).contains("The back end (" + backend.name() + ") failed");
        assertThat(crates).hasValue(5);
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void autoGoesOnWithTheNextBackEnd(FakeBackend backend) {
        Proof proof = prove(backend.solver(new OrToolsBackend()));
        assertThat(proof).isEqualTo(Proof.proven(45, "Linear model, solved by ortools."));
        assertThat(crates).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneThatHangsIsLeftBehind(boolean byInterrupt) {
        var end = new CompletableFuture<Solution>();
        Runnable request = byInterrupt ? Thread.currentThread()::interrupt : deadline::stop;
        Proof proof = prove(new FakeBackend("hanging", answer -> {
                    request.run();
                    return end.join();
                })
                .solver());
        end.cancel(true);
        assertThat(Thread.interrupted()).isEqualTo(byInterrupt);
        assertThat(proof.outcome()).isEqualTo(Outcome.OPEN);
        assertThat(proof.lowerBound().orElse(0)).isLessThanOrEqualTo(45);
        assertThat(proof.note()).contains("hanging", "did not stop in time");
        assertThat(crates).hasValue(5);
    }

    @Test
    void aWrongOptimumOfAModelWithoutIntegersIsNotPassedOn() {
        var model = new LinearModel();
        Variable x = model.continuous("x", 0, 9);
        model.atLeast(Expression.of(x), 3);
        model.minimize(Expression.of(x));
        Solution solution = new FakeBackend("idle", answer -> Solution.optimal(5, new double[] {5}, new double[1]))
                .solver()
                .solve(model, deadline);
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThat(solution.bound()).isLessThanOrEqualTo(3);
        assertThat(solution.note()).contains("idle", "does not confirm");
    }

    private static Solution withValues(Solution answer, double value) {
        double[] values = answer.values();
        Arrays.fill(values, value);
        return Solution.optimal(answer.objective(), values, new double[0]);
    }

    private Proof prove(LinearSolver solver) {
        LinearFormulation<AtomicLong> formulation = (plan, robustness, model) -> {
            Variable own = model.integer("own", 0, 9);
            Variable hired = model.integer("hired", 0, 9);
            model.hint(own, 5);
            model.hint(hired, 0);
            model.atLeast(Expression.of(own).add(hired), 3);
            model.minimize(model.worstCase(new UncertainTerms().add(own, 10, 15).add(hired, 16, 17), robustness.set()));
            return solution -> plan.set((long) solution.value(own));
        };
        return new LinearProver<>(formulation, solver)
                .prove(crates, OptionalLong.of(75), Robustness.gamma(2), deadline);
    }
}
