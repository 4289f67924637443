package org.gammafold.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.time.Duration;
import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Backend;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.Solution.Status;

/** Solves with Gurobi, which needs a licence. One environment serves all solves until it is released. */
public final class GurobiBackend implements Backend {

    /** A missing licence shows at once. A start that takes longer waits for a server, which is for a solve's deadline to limit. */
    private static final Duration LICENCE_CHECK = Duration.ofMillis(900);

    private final SharedEnvironment<GRBEnv> environment =
            new SharedEnvironment<>(GurobiBackend::start, GurobiBackend::dispose);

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
            new GRBEnv(true).dispose(); // Loads the native library, which is slow but has an end.
            environment.use(Deadline.after(LICENCE_CHECK), started -> started);
            return Optional.empty();
        } catch (GRBException e) {
            return Optional.of(describe(e));
        } catch (IllegalStateException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (LinkageError e) {
            return Optional.of("its native library did not load (" + e + ").");
        }
    }

    @Override
    public Solution solve(LinearModel model, ExactOptions options, Deadline deadline) {
        return environment
                .use(deadline, started -> solve(started, model, options, deadline))
                .orElseGet(() -> Solution.without(Status.UNKNOWN, Double.NEGATIVE_INFINITY)
                        .withNote(
                                "The time ran out while Gurobi waited for its licence, its server or another solve."));
    }

    @Override
    public void release() {
        environment.release();
    }

    private static Solution solve(GRBEnv started, LinearModel model, ExactOptions options, Deadline deadline) {
        try {
            var target = new GRBModel(started);
            try {
                return new GurobiSolve(model, target).run(options, deadline);
            } finally {
                target.dispose();
            }
        } catch (GRBException e) {
            throw new IllegalStateException(describe(e), e);
        }
    }

    private static GRBEnv start() {
        GRBEnv empty = null;
        try {
            empty = new GRBEnv(true);
            empty.set(GRB.IntParam.OutputFlag, 0); // Before the start, or the licence banner is printed.
            empty.start();
            return empty;
        } catch (GRBException e) {
            if (empty != null) {
                dispose(empty);
            }
            throw new IllegalStateException(describe(e), e);
        }
    }

    private static void dispose(GRBEnv open) {
        try {
            open.dispose();
        } catch (GRBException e) {
            System.getLogger(GurobiBackend.class.getName())
                    .log(System.Logger.Level.WARNING, "Gurobi's environment was not released: " + describe(e));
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
            case GRB.Error.OUT_OF_MEMORY -> "it ran out of memory: " + said + " Fewer threads need less.";
            default -> said;
        };
    }
}
