package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MisspeltBudgetTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = Applications.purchasing("quarkus.gammafold.budgets.blk.gamma=1")
            .assertException(Applications.saying("quarkus.gammafold.budgets.blk", "the constraints use [bulk]"));

    @Test
    void doesNotStart() {
        fail("The application started.");
    }
}
