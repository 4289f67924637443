package org.gammafold.gurobi;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.gammafold.exact.linear.BackendContract;
import org.junit.jupiter.api.BeforeEach;

class GurobiContractTest extends BackendContract {

    private static final Optional<String> OBSTACLE = new GurobiBackend().obstacle();

    @BeforeEach
    void needsALicence() {
        assumeTrue(OBSTACLE.isEmpty(), () -> "Gurobi cannot run: " + OBSTACLE.orElseThrow());
    }

    @Override
    protected String backend() {
        return "gurobi";
    }
}
