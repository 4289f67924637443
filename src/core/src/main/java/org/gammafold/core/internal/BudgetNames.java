package org.gammafold.core.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a budget that nothing uses, which is mostly a misspelt one. */
public final class BudgetNames {

    /** What to do about such a budget. It takes the names that are in use. */
    public static final String ADVICE = """
            Maybe it is misspelt; the constraints use %s.
            If an UncertainTime uses it, name it in @TimeBudgets on the planning solution class.""";

    private static volatile @Nullable Set<String> ofApplication;

    private BudgetNames() {}

    /** Tells of the budgets that all solvers of an application use; null if they are not known. */
    public static void install(@Nullable Set<String> names) {
        ofApplication = names;
    }

    /** Checks against the application's budgets, if they are known. */
    public static void check(Set<String> given) {
        Set<String> used = ofApplication;
        if (used != null) {
            check(given, used);
        }
    }

    /** Budgets in the application's settings pass, since other solvers share those. */
    public static void check(Set<String> given, Set<String> used) {
        for (String name : given) {
            if (!used.contains(name) && !Configured.settings().groups("budgets").containsKey(name)) {
                throw new IllegalArgumentException(
                        "No constraint uses the budget \"%s\". %s".formatted(name, ADVICE.formatted(used)));
            }
        }
    }
}
