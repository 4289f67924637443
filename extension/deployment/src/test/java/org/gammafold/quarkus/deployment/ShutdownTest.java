package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ShutdownTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = new QuarkusUnitTest()
            .withApplicationRoot(archive ->
                    archive.addClasses(Order.class, Order.Supplier.class, Purchase.class, PurchaseConstraints.class))
            .overrideConfigKey("quarkus.http.test-port", "0")
            .overrideConfigKey("quarkus.gammafold.gamma", "1")
            .overrideConfigKey("quarkus.gammafold.time-limit", "1h")
            .setAfterUndeployListener(ShutdownTest::theSearchEnds);

    @Inject
    RobustSolver<Purchase> solver;

    @Test
    void aJobIsLeftRunning() {
        var improved = new CompletableFuture<RobustResult<Purchase>>();
        var job = solver.start(new Purchase(), improved::complete);

        assertThat(improved.join().report().feasible()).isTrue();
        assertThat(job.result()).isNotDone();
        assertThat(solverThreads()).isNotEmpty();
    }

    private static void theSearchEnds() {
        assertThat(solverThreads()).allSatisfy(thread -> thread.join(30_000));
        assertThat(solverThreads()).isEmpty();
    }

    private static List<Thread> solverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("gammafold"))
                .toList();
    }
}
