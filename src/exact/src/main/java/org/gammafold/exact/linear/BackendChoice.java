package org.gammafold.exact.linear;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Picks one of the back ends on the class path. */
final class BackendChoice {

    private static final System.Logger LOG = System.getLogger(LinearSolver.class.getName());
    private static final List<String> MODULES = List.of("ortools", "gurobi");
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private final List<Backend> backends;

    BackendChoice(List<Backend> backends) {
        this.backends = backends.stream()
                .sorted(Comparator.comparingInt(Backend::priority).reversed())
                .toList();
    }

    static BackendChoice fromClassPath() {
        var found = new ArrayList<Backend>();
        ServiceLoader.load(Backend.class).forEach(found::add);
        if (found.isEmpty()) { // A pool thread's context class loader may not see the application.
            ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).forEach(found::add);
        }
        return new BackendChoice(found);
    }

    Backend named(String name) {
        Backend backend = backends.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BackendUnavailableException(
                        MODULES.contains(name)
                                ? "The back end (%s) is not on the class path. Add org.gammafold:gammafold-%s, or use auto."
                                        .formatted(name, name)
                                : "The back end (%s) is unknown. Use auto, ortools or gurobi.".formatted(name)));
        Optional<String> obstacle = backend.obstacle();
        if (obstacle.isPresent()) {
            throw new BackendUnavailableException(cannotRun(backend, obstacle.get())
                    + " Mend that, or use the back end auto, which takes one that runs.");
        }
        return backend;
    }

    Backend best() {
        var reasons = new StringBuilder();
        for (Backend backend : backends) {
            Optional<String> obstacle = backend.obstacle();
            if (obstacle.isEmpty()) {
                String message = reasons + "Using " + backend.name() + " instead.";
                if (!reasons.isEmpty() && LOGGED.add(message)) {
                    LOG.log(Level.INFO, message);
                }
                return backend;
            }
            reasons.append(cannotRun(backend, obstacle.get())).append(' ');
        }
        throw new BackendUnavailableException(
                reasons + "There is no back end for linear models. Add org.gammafold:gammafold-ortools.");
    }

    private static String cannotRun(Backend backend, String obstacle) {
        return "The back end (%s) cannot run: %s".formatted(backend.name(), obstacle);
    }
}
