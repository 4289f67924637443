package org.gammafold.models.routing.internal.schedule;

import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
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

    private static int count(UncertaintySet set) {
        if (set instanceof Budget budget) {
            return (int) Math.ceil(budget.gamma());
        }
        throw new IllegalArgumentException(("Delays and loads along a route need a plain gamma, but the set is %s."
                        + " Use a budget such as gamma=2; the other sets work with due-time lateness and Robust.terms.")
                .formatted(set.toSettings()));
    }
}
