package org.gammafold.core.enumeration.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/** Thresholds that are pruned together or split further. */
public interface ThresholdRegion {

    /** The least price of any of them. */
    double leastPrice();

    /** A value that price + G does not go below here, if the reading is one that G does not go below. */
    double bound(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading);

    /** The threshold to solve before splitting; null if enough is known. */
    @Nullable
    Threshold probe(KnownAnswers known);

    /** The parts, once the probe has been asked; none if there is nothing left to ask. */
    List<ThresholdRegion> split(KnownAnswers known);

    /** How many thresholds there are; 0 for a continuum. */
    long size();
}
