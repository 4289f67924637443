package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A node as its file has it, before it is settled in which unit times are counted. A time that is not given is null. */
record NodeRow(
        BigDecimal x,
        BigDecimal y,
        long demand,
        @Nullable Value ready,
        @Nullable Value due,
        @Nullable Value service) {

    private static final String READY = "ready time";
    private static final String DUE = "due time";
    private static final String SERVICE = "service time";

    /** The most decimals among its times. */
    int decimals() {
        return Math.max(decimals(ready, READY), Math.max(decimals(due, DUE), decimals(service, SERVICE)));
    }

    Node in(Unit unit) {
        long opens = ready == null ? 0 : ready.steps(READY, unit);
        long closes = due == null ? Node.NEVER : due.steps(DUE, unit);
        if (due != null && closes < opens) {
            throw due.fault(DUE, "is before the ready time. Maybe the two are swapped");
        }
        return new Node(x, y, demand, opens, closes, service == null ? 0 : service.steps(SERVICE, unit));
    }

    static int decimals(@Nullable Value time, String what) {
        if (time == null) {
            return 0;
        }
        int decimals = Unit.decimalsOf(time.decimal(what));
        if (decimals > Unit.MOST_DECIMALS) {
            throw time.fault(what, "may have " + Unit.MOST_DECIMALS + " decimals at most. Round it");
        }
        return decimals;
    }
}
