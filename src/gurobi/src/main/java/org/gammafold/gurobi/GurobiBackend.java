package org.gammafold.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Backend;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Solution;

/**
 * Solves with Gurobi, which needs a licence. Each solve has an environment of its own, because environments are not
 * thread-safe and an open one holds a licence token.
 */
public final class GurobiBackend implements Backend {

    /** For {@link java.util.ServiceLoader}. It loads no native library yet. */
    public GurobiBackend() {}

    @Override
    public String name() {
        return "gurobi";
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public Optional<String> obstacle() {
        try {
            startEnvironment().dispose();
            return Optional.empty();
        } catch (GRBException e) {
            return Optional.of(describe(e));
        } catch (LinkageError e) {
            return Optional.of("its native library did not load (" + e + ").");
        }
    }

    @Override
    public Solution solve(LinearModel model, ExactOptions options, Deadline deadline) {
        try {
            GRBEnv environment = startEnvironment();
            try {
                var target = new GRBModel(environment);
                try {
                    return new GurobiSolve(model, target).run(options, deadline);
                } finally {
                    target.dispose();
                }
            } finally {
                environment.dispose();
            }
        } catch (GRBException e) {
            throw new IllegalStateException("The back end (gurobi) failed: " + describe(e), e);
        }
    }

    private static GRBEnv startEnvironment() throws GRBException {
        var environment = new GRBEnv(true);
        try {
            environment.set(GRB.IntParam.OutputFlag, 0); // Before the start, or the licence banner is printed.
            environment.start();
            return environment;
        } catch (GRBException e) {
            environment.dispose();
            throw e;
        }
    }

    private static String describe(GRBException e) {
        String said = "error %d, %s."
                .formatted(e.getErrorCode(), String.valueOf(e.getMessage()).strip());
        return switch (e.getErrorCode()) {
            case GRB.Error.NO_LICENSE ->
                "it has no valid licence: " + said + " GRB_LICENSE_FILE names the licence file.";
            case GRB.Error.SIZE_LIMIT_EXCEEDED ->
                "the model is too large for its licence: " + said + " The back end ortools has no such limit.";
            default -> said;
        };
    }
}
