package org.gammafold.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.logging.Logger;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.BackendUnavailableException;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Gurobi's own library loads here and refuses to start. */
class WithoutLicenceTest {

    @BeforeAll
    static void needsNoLicence() {
        assumeTrue(new GurobiBackend().obstacle().isPresent(), "Gurobi is licensed on this machine.");
    }

    @Test
    void askingForGurobiSaysWhatIsMissing() {
        assertThatThrownBy(() -> LinearSolver.of(new ExactOptions("Gurobi", 1, 0)))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContainingAll("no valid licence", "10009", "GRB_LICENSE_FILE", "auto");
    }

    @Test
    void autoSolvesWithOrToolsAndLogsWhyOnce() {
        var logged = new ArrayList<String>();
        Logger logger = Logger.getLogger(LinearSolver.class.getName());
        logger.setFilter(record -> !logged.add(record.getMessage()));
        var model = new LinearModel();
        model.minimize(Expression.of(model.integer("x", 3, 9)));
        var options = new ExactOptions(ExactOptions.AUTO, 1, 0);
        try {
            assertThat(LinearSolver.of(options).solve(model, Deadline.none()).objective())
                    .isEqualTo(3);
            assertThat(LinearSolver.of(options).backendName()).isEqualTo("ortools");
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged).singleElement().asString().contains("gurobi", "10009", "Using ortools");
    }
}
