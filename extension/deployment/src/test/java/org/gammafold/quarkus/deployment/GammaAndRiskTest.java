package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GammaAndRiskTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = Applications.purchasing(
                    "quarkus.gammafold.gamma=1\nquarkus.gammafold.risk=0.05")
            .assertException(Applications.saying("quarkus.gammafold.gamma", "quarkus.gammafold.risk"));

    @Test
    void doesNotStart() {
        fail("The application started.");
    }
}
