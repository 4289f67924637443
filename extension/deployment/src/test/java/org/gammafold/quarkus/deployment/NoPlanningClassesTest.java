package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import org.gammafold.core.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An application that makes its solvers itself, from the ready-made models. */
class NoPlanningClassesTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = new QuarkusUnitTest()
            .withEmptyApplication()
            .overrideConfigKey("quarkus.http.test-port", "0")
            .overrideConfigKey("quarkus.gammafold.budgets.demand.gamma", "2");

    @Test
    void stillHasTheSettings() {
        assertThat(Robustness.configured().set("demand").gamma()).isEqualTo(2);
    }
}
