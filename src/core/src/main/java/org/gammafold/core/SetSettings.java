package org.gammafold.core;

import java.util.List;
import org.gammafold.core.internal.Settings;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.UncertaintySet;

/** Reads what {@link UncertaintySet#toSettings} writes. */
final class SetSettings {

    private SetSettings() {}

    static UncertaintySet read(Settings settings) {
        settings.allowOnly(List.of("gamma"));
        double gamma = settings.number("gamma");
        try {
            return new Budget(gamma);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(settings.name("gamma") + ": " + e.getMessage(), e);
        }
    }
}
