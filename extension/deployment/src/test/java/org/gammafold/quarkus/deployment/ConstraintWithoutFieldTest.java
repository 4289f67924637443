package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.fail;

import io.quarkus.test.QuarkusUnitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConstraintWithoutFieldTest {

    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = Applications.of("", PlainPurchase.class, PurchaseConstraints.class)
            .assertException(Applications.saying("needs a Robustness in the planning solution"));

    @Test
    void doesNotStart() {
        fail("The application started.");
    }
}
