package org.gammafold.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.sat.CpModelProto;
import java.util.Optional;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Backend;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Solution;

/** Solves a model of narrow integers and whole numbers with CP-SAT, one without integers with Glop, and any other with SCIP. */
public final class OrToolsBackend implements Backend {

    /** For {@link java.util.ServiceLoader}. It loads no native library yet. */
    public OrToolsBackend() {}

    @Override
    public String name() {
        return "ortools";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Optional<String> obstacle() {
        return protobufObstacle().or(OrToolsBackend::nativeObstacle);
    }

    /** Generated classes check Protobuf's version when they are first used, which would be in the middle of a solve. */
    private static Optional<String> protobufObstacle() {
        try {
            Class.forName(CpModelProto.class.getName());
            Class.forName(MPModelProto.class.getName());
            return Optional.empty();
        } catch (LinkageError | RuntimeException | ClassNotFoundException e) {
            return Optional.of(
                    ("it needs com.google.protobuf:protobuf-java 4.33.1 or a later 4.x, and the class path has another (%s)."
                                    + " Set that version in your dependency management.")
                            .formatted(e.getCause() == null ? e : e.getCause()));
        }
    }

    private static Optional<String> nativeObstacle() {
        try {
            Loader.loadNativeLibraries();
            OrToolsVersion.getVersionString(); // The loader does not report a failure; the first native call does.
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            return Optional.of(("its native library for %s on %s did not load (%s)."
                            + " It is unpacked into java.io.tmpdir, which must be writable and allow execution.")
                    .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e));
        }
    }

    @Override
    public Solution solve(LinearModel model, ExactOptions options, Deadline deadline) {
        Loader.loadNativeLibraries();
        return CpSatSolve.accepts(model)
                ? CpSatSolve.run(model, options, deadline)
                : MixedIntegerSolve.run(model, options, deadline);
    }

    @Override
    public boolean solvesExactly(LinearModel model) {
        return CpSatSolve.accepts(model);
    }
}
