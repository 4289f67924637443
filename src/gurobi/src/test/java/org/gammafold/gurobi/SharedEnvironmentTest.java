package org.gammafold.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.gammafold.core.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A number stands in for Gurobi's environment. */
@Timeout(60)
class SharedEnvironmentTest {
    private final AtomicInteger started = new AtomicInteger();
    private final CompletableFuture<Integer> disposed = new CompletableFuture<>();

    @Test
    void oneServesAllSolvesUntilItIsReleased() {
        var shared = new SharedEnvironment<>(started::incrementAndGet, disposed::complete);
        for (int solve = 0; solve < 43; solve++) {
            assertThat(shared.use(Deadline.none(), number -> number)).hasValue(1);
        }
        assertThat(disposed).isNotDone();
        shared.release();
        assertThat(disposed.join()).isEqualTo(1);
        assertThat(shared.use(Deadline.none(), number -> number)).hasValue(2);
    }

    @Test
    void aStartThatWaitsInAQueueKeepsTheDeadlineAndIsDisposedOfLater() {
        var queue = new CompletableFuture<Integer>();
        var shared = new SharedEnvironment<>(queue::join, disposed::complete);
        assertThat(shared.use(Deadline.after(Duration.ofMillis(30)), number -> number))
                .isEmpty();
        shared.release();
        queue.complete(7);
        assertThat(disposed.join()).isEqualTo(7);
    }

    @Test
    void aSolveKeepsOthersAndTheReleaseWaiting() {
        var shared = new SharedEnvironment<>(started::incrementAndGet, disposed::complete);
        shared.use(Deadline.none(), number -> {
            assertThat(shared.use(Deadline.after(Duration.ofMillis(30)), same -> same))
                    .isEmpty();
            shared.release();
            assertThat(disposed).isNotDone();
            return number;
        });
        assertThat(disposed.join()).isEqualTo(1);
    }

    @Test
    void aStartThatFailedIsTriedAgain() {
        var shared = new SharedEnvironment<Integer>(
                () -> {
                    if (started.incrementAndGet() == 1) {
                        throw new IllegalStateException("No token is free.");
                    }
                    return started.get();
                },
                disposed::complete);
        assertThatThrownBy(() -> shared.use(Deadline.none(), number -> number)).hasMessage("No token is free.");
        assertThat(shared.use(Deadline.none(), number -> number)).hasValue(2);
    }
}
