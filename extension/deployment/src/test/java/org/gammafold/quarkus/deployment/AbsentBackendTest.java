package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AbsentBackendTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = Applications.purchasing("quarkus.gammafold.exact.backend=gurobi")
            .assertException(
                    Applications.saying("quarkus.gammafold.exact.backend", "Add org.gammafold:gammafold-gurobi"));

    @Test
    void doesNotStart() {
        fail("The application started.");
    }
}
