package org.gammafold.quarkus.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.application.ApplicationSolvers;

/** What the Dev UI card shows, as JSON-RPC methods. */
public class DevUiOverview {

    private final ApplicationSolvers solvers;

    public DevUiOverview(ApplicationSolvers solvers) {
        this.solvers = solvers;
    }

    /** The default set, then each budget that a constraint or a property names. */
    public List<Map<String, String>> getBudgets() {
        Robustness robustness = Robustness.configured();
        var names = new TreeSet<>(robustness.budgets().keySet());
        solvers.entries().forEach(entry -> names.addAll(entry.solver().budgetNames()));
        var rows = new ArrayList<>(List.of(Map.of("budget", "(default)", "settings", getDefaultSet())));
        for (String name : names) {
            boolean own = robustness.budgets().containsKey(name);
            rows.add(Map.of(
                    "budget",
                    name,
                    "settings",
                    own ? describe(robustness.set(name).toSettings()) : "as the default"));
        }
        return rows;
    }

    public String getDefaultSet() {
        var settings = new TreeMap<>(Robustness.configured().toSettings());
        settings.remove("budgets");
        return settings.isEmpty() ? "not set" : describe(settings);
    }

    public List<Map<String, String>> getSolvers() {
        return solvers.entries().stream()
                .map(entry -> Map.of(
                        "solver", entry.settings().name(),
                        "strategy", entry.settings().strategy().name().toLowerCase(Locale.ROOT),
                        "exact", entry.settings().exactMode().name().toLowerCase(Locale.ROOT),
                        "formulation", entry.hasFormulation() ? "present" : "none",
                        "backend", entry.settings().backendInUse().orElse("none")))
                .toList();
    }

    public String getBackends() {
        return getSolvers().stream().map(row -> row.get("backend")).distinct().collect(Collectors.joining(", "));
    }

    private static String describe(Map<String, Object> settings) {
        return new TreeMap<>(settings).entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
