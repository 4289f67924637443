package org.gammafold.exact.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.internal.NativeCall;
import org.jspecify.annotations.Nullable;

/** The back end that one {@link LinearSolver} uses. Under {@code auto}, one that fails gives way to the next. Thread-safe. */
final class BackendChoice {

    private static final System.Logger LOG = System.getLogger(LinearSolver.class.getName());
    private static final List<String> MODULES = List.of("ortools", "gurobi");
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private final List<Backend> all;
    private final Deque<Backend> untried = new ArrayDeque<>();
    private final StringBuilder passedOver = new StringBuilder();
    private volatile @Nullable Backend current;

    /** @throws BackendUnavailableException if a back end is named that is absent or cannot run */
    BackendChoice(List<Backend> backends, String wanted) {
        all = backends;
        String name = wanted.strip().toLowerCase(Locale.ROOT);
        if (name.equals(ExactOptions.AUTO)) {
            backends.stream()
                    .sorted(Comparator.comparingInt(Backend::priority).reversed())
                    .forEach(untried::add);
        } else {
            current = named(name);
        }
    }

    static List<Backend> onClassPath() {
        var found = new ArrayList<Backend>();
        ServiceLoader.load(Backend.class).forEach(found::add);
        if (found.isEmpty()) { // A pool thread's context class loader may not see the application.
            ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).forEach(found::add);
        }
        return found;
    }

    /** Empty if loading a back end takes until past the deadline. */
    Optional<Backend> current(Deadline deadline) {
        Backend chosen = current;
        return chosen != null ? Optional.of(chosen) : NativeCall.within(deadline, false, this::current);
    }

    /** @throws BackendUnavailableException if none can run */
    synchronized Backend current() {
        Backend chosen = current;
        while (chosen == null) {
            Backend next = untried.peek();
            if (next == null) {
                throw new BackendUnavailableException(
                        passedOver + "There is no back end for linear models. Add org.gammafold:gammafold-ortools.");
            }
            Optional<String> obstacle = obstacle(next);
            untried.remove();
            if (obstacle.isPresent()) {
                passedOver.append(obstacle.get()).append(' ');
            } else {
                chosen = next;
                log(passedOver + "Using " + next.name() + " instead.");
            }
        }
        current = chosen;
        return chosen;
    }

    /** Gives up a back end, or throws its failure if no other is left to try. */
    synchronized void replace(Backend failed, IllegalStateException failure) {
        if (failed.equals(current)) {
            if (untried.isEmpty()) {
                throw failure;
            }
            passedOver.append(failure.getMessage()).append(' ');
            current = null;
            failed.release();
        }
    }

    void close() {
        all.forEach(Backend::release);
    }

    private void log(String message) {
        if (!passedOver.isEmpty() && LOGGED.add(message)) {
            LOG.log(System.Logger.Level.INFO, message);
        }
    }

    private Backend named(String name) {
        Backend backend = all.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BackendUnavailableException(
                        MODULES.contains(name)
                                ? "The back end (%s) is not on the class path. Add org.gammafold:gammafold-%s, or use auto."
                                        .formatted(name, name)
                                : "The back end (%s) is unknown. Use auto, ortools or gurobi.".formatted(name)));
        Optional<String> obstacle = obstacle(backend);
        if (obstacle.isPresent()) {
            throw new BackendUnavailableException(
                    obstacle.get() + " Mend that, or use the back end auto, which takes one that runs.");
        }
        return backend;
    }

    private static Optional<String> obstacle(Backend backend) {
        Optional<String> obstacle;
        try {
            obstacle = backend.obstacle();
        } catch (RuntimeException | LinkageError e) {
            obstacle = Optional.of(e + ".");
        }
        return obstacle.map(reason -> "The back end (%s) cannot run: %s".formatted(backend.name(), reason));
    }
}
