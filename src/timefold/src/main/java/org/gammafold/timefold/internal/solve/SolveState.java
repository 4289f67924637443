package org.gammafold.timefold.internal.solve;

import java.time.Duration;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Proof;
import org.gammafold.timefold.internal.bridge.ScoredPlan;

/** A plan, and how far its solve had come. */
public record SolveState<S>(
        ScoredPlan<S> best,
        Robustness robustness,
        Proof proof,
        long oracleCalls,
        long oracleCallsPruned,
        Duration elapsed) {}
