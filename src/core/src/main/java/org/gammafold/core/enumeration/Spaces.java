package org.gammafold.core.enumeration;

import java.util.Set;
import org.gammafold.core.set.UncertaintySet;

/** Which thresholds each set needs. */
final class Spaces {

    private Spaces() {}

    /** @throws UnsupportedOperationException with the reason and what works instead */
    static Space of(UncertaintySet set, Thresholds thresholds, Set<Reduction> reductions) {
        return LineSpace.of(set, thresholds, reductions);
    }

    /** Equal for sets with the same surcharge, which therefore share G. */
    static UncertaintySet surchargeOf(UncertaintySet set) {
        return set.withGamma(0);
    }
}
