package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;

/** The whole numbers of mishaps that route constraints take from a robustness. A fractional Γ is rounded up. */
public final class Budgets {

    /** The name of the budget for demands. */
    public static final String DEMAND = "demand";

    private Budgets() {}

    /** How many legs, services and due times may go wrong. */
    public static int delays(Robustness robustness) {
        return count(robustness.set());
    }

    /** How many demands may run high on each route. Ask only if any can. */
    public static int demands(Robustness robustness) {
        return count(robustness.set(DEMAND));
    }

    /** Whether a set lets none of these terms go wrong. A Γ of 0 does not tell, since a budget can grow with the plan. */
    public static boolean allowsNothing(UncertaintySet set, String[] categories) {
        long[] deviations = new long[categories.length];
        Arrays.fill(deviations, 1);
        return set.gamma() == 0
                && set.worstCase(Deviations.of(deviations, categories)).extra() == 0;
    }

    private static int count(UncertaintySet set) {
        if (set instanceof Budget budget) {
            return (int) Math.ceil(budget.gamma());
        }
        throw new IllegalArgumentException(("Delays and loads along a route need a plain gamma, but the set is %s."
                        + " Use a budget such as gamma=2; the other sets work with due-time lateness and Robust.terms.")
                .formatted(set.toSettings()));
    }
}
