package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import jakarta.inject.Inject;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SolverWithoutFieldTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = Applications.of("", PlainPurchase.class, PlainConstraints.class)
            .assertException(Applications.saying(
                    "SolverWithoutFieldTest#solver", "needs a Robustness in the planning solution"));

    @Inject
    RobustSolver<PlainPurchase> solver;

    @Test
    void doesNotStart() {
        fail("The application started.");
    }
}
