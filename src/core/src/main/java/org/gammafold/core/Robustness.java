package org.gammafold.core;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gammafold.core.internal.BudgetNames;
import org.gammafold.core.internal.Configured;
import org.gammafold.core.internal.Settings;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.UncertaintySet;
import org.jspecify.annotations.Nullable;

/**
 * How much may go wrong. Keep one in the planning solution, as a {@code @ProblemFactProperty}. It has a default
 * uncertainty set, and may have others for the constraints that name a budget. Immutable.
 *
 * <p>Its JSON mirrors the properties: {@code {"gamma": 3, "budgets": {"demand": {"gamma": 1}}}}.
 *
 * @param defaultSet for every constraint that has no set of its own; null if nothing is configured
 * @param budgets the budgets that have a set of their own, by name
 */
// A record, because Timefold's problem changes can look those up without a planning id.
public record Robustness(@Nullable UncertaintySet defaultSet, Map<String, UncertaintySet> budgets) {

    private static final String BUDGETS = "budgets";

    public Robustness {
        budgets = Collections.unmodifiableMap(new TreeMap<>(budgets));
    }

    /**
     * What the application is configured with now: {@code quarkus.gammafold.*} in Quarkus, {@code gammafold.*} in
     * Spring Boot, and elsewhere the system properties {@code gammafold.*}. If that is nothing, scoring with the result fails and says so.
     */
    public static Robustness configured() {
        return read(Configured.settings());
    }

    /** Any {@code gamma} terms may go wrong, in every budget. */
    public static Robustness gamma(double gamma) {
        return of(new Budget(gamma));
    }

    /** The same set for every budget. */
    public static Robustness of(UncertaintySet set) {
        return new Robustness(Objects.requireNonNull(set, "set"), Map.of());
    }

    /** Reads what {@link #toSettings} writes. No settings at all stand for {@link #configured}. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Robustness fromSettings(Map<String, ?> settings) {
        if (settings.isEmpty()) {
            return configured();
        }
        Robustness robustness = read(new Settings("robustness.", settings));
        BudgetNames.check(robustness.budgets.keySet());
        return robustness;
    }

    private static Robustness read(Settings settings) {
        var budgets = new TreeMap<String, UncertaintySet>();
        settings.groups(BUDGETS).forEach((name, group) -> budgets.put(name, SetSettings.read(group)));
        Settings own = settings.without(BUDGETS);
        return new Robustness(own.isEmpty() ? null : SetSettings.read(own), budgets);
    }

    /** A copy whose default set has another size. Named budgets stay as they are. */
    public Robustness withGamma(double gamma) {
        return new Robustness(defaultSet == null ? new Budget(gamma) : defaultSet.withGamma(gamma), budgets);
    }

    /** A copy in which any {@code gamma} terms of the named budget may go wrong. */
    public Robustness withBudget(String name, double gamma) {
        return withBudget(name, new Budget(gamma));
    }

    /** A copy with a set of its own for the named budget. */
    public Robustness withBudget(String name, UncertaintySet budget) {
        var changed = new TreeMap<>(budgets);
        changed.put(name, Objects.requireNonNull(budget, "budget"));
        return new Robustness(defaultSet, changed);
    }

    /**
     * The default set.
     *
     * @throws IllegalStateException if there is none
     */
    public UncertaintySet set() {
        if (defaultSet == null) {
            throw new IllegalStateException("""
                    No gamma is set, so it is unknown how many things may go wrong.
                    %s, or give the problem Robustness.gamma(1).""".formatted(Configured.howToSet("gamma=1")));
        }
        return defaultSet;
    }

    /** The set of a named budget, or the default set if the name is null or has none of its own. */
    public UncertaintySet set(@Nullable String budget) {
        UncertaintySet named = budget == null ? null : budgets.get(budget);
        return named == null ? set() : named;
    }

    /** The keys of {@code application.properties} after {@code quarkus.gammafold.}, nested at the dots. */
    @JsonValue
    public Map<String, Object> toSettings() {
        var settings = new TreeMap<String, Object>(defaultSet == null ? Map.of() : defaultSet.toSettings());
        if (!budgets.isEmpty()) {
            var named = new TreeMap<String, Object>();
            budgets.forEach((name, budget) -> named.put(name, budget.toSettings()));
            settings.put(BUDGETS, named);
        }
        return settings;
    }

    @Override
    public String toString() {
        return "Robustness" + toSettings();
    }
}
