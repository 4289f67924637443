package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.solver.SolverFactory;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the errors of a Timefold that does not fit this library into messages that say what to change. */
public final class Linkage {

    /** Where Timefold 2 keeps what this package needs, without exporting it from its module. */
    private static final List<String> HIDDEN_PACKAGES = List.of(
            "domain.entity.descriptor",
            "domain.variable.descriptor",
            "heuristic.move",
            "heuristic.selector",
            "localsearch.scope",
            "move",
            "phase.event",
            "phase.scope",
            "score",
            "score.definition",
            "score.stream.common",
            "solver",
            "solver.scope");

    private static final List<String> OPENED_PACKAGES = List.of("solver", "solver.change");

    private Linkage() {}

    /** Does work that calls Timefold. */
    public static <T> T checked(Supplier<T> work) {
        try {
            return work.get();
        } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
            String solverPackage = SolverFactory.class.getPackageName().replace(".api.solver", "");
            if (!String.valueOf(e.getMessage()).replace('/', '.').contains(solverPackage)) {
                throw e;
            }
            throw new IllegalStateException(
                    e instanceof IllegalAccessError
                                    && SolverFactory.class.getModule().isNamed()
                            ? missingFlags()
                            : wrongVersion(),
                    e);
        }
    }

    /** Fails at once if the major version is not the one that this library is built for. */
    public static void requireMajorVersion() {
        String found = version();
        if (found != null && !found.startsWith(Flavour.LEAST_VERSION.replaceFirst("\\..*", "."))) {
            throw new IllegalStateException(wrongVersion());
        }
    }

    /** Also fails for Timefold 1.20 and earlier, which are known to lack what a solve needs. */
    public static void requireRecentVersion() {
        requireMajorVersion();
        if (String.valueOf(version()).matches("1\\.(1?\\d|20)\\..*")) {
            throw new IllegalStateException(wrongVersion());
        }
    }

    private static @Nullable String version() {
        String version = SolverFactory.class.getPackage().getImplementationVersion();
        boolean merged = !String.valueOf(SolverFactory.class.getPackage().getImplementationTitle())
                .startsWith(Flavour.SOLVER);
        return merged ? null : version;
    }

    private static String wrongVersion() {
        return "This build of Gammafold needs %s %s or a later version of the same major number, and found %s.%n%s"
                .formatted(
                        Flavour.SOLVER,
                        Flavour.LEAST_VERSION,
                        Objects.requireNonNullElse(version(), "another"),
                        Flavour.OTHER_ARTIFACTS);
    }

    static String missingFlags() {
        Module own = Linkage.class.getModule();
        String target = own.isNamed() ? own.getName() : "ALL-UNNAMED";
        String module = SolverFactory.class.getModule().getName();
        String flag = "%s " + module + "/" + module + ".impl.%s=" + target;
        return "On the module path, Timefold hides packages that Gammafold needs. Start Java with these flags:\n"
                + Stream.concat(
                                HIDDEN_PACKAGES.stream().map(name -> flag.formatted("--add-exports", name)),
                                OPENED_PACKAGES.stream().map(name -> flag.formatted("--add-opens", name)))
                        .collect(Collectors.joining("\n"));
    }

    /** A private field of one of Timefold's classes, made accessible. */
    static Field field(Class<?> type, String name) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(wrongVersion(), e);
        } catch (InaccessibleObjectException e) {
            throw new IllegalStateException(missingFlags(), e);
        }
    }
}
