package org.gammafold.demo.plan;

import java.util.Arrays;
import java.util.Locale;
import org.gammafold.demo.day.Refusal;

/** A day keeps one plan of each kind. */
public enum PlanKind {
    /** Holds up if Γ things go wrong. Replanning continues this one. */
    ROBUST,
    /** Assumes that nothing goes wrong. */
    ORDINARY,
    /** Assumes that every drive and handover takes a fixed share longer. */
    PADDED;

    /** Reads a kind from a URL, in any case. */
    public static PlanKind fromString(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.name().equals(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "\"" + name + "\" is no kind of plan. Use robust, ordinary or padded."));
    }
}
