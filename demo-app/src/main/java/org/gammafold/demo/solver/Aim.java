package org.gammafold.demo.solver;

import org.gammafold.demo.plan.PlanKind;

/**
 * What a search plans for.
 *
 * @param paddingPercent what it adds to every drive and handover
 * @param pricesLateness whether late trips on ordinary days have their cost
 * @param pricesVehicles whether vehicles have their cost, and changes to the plan before
 */
record Aim(int gamma, int paddingPercent, boolean pricesLateness, boolean pricesVehicles) {

    /** Without protection, a plan is made as if nothing goes wrong. */
    static Aim robust(int gamma) {
        return new Aim(gamma, 0, gamma > 0, true);
    }

    /** Only the trips served, the worst lateness and the driving: what a proof is about. */
    static Aim plain(int gamma) {
        return new Aim(gamma, 0, false, false);
    }

    static Aim of(PlanKind kind, Situation situation) {
        return switch (kind) {
            case ROBUST -> robust(situation.gamma());
            case ORDINARY -> robust(0);
            case PADDED -> new Aim(0, situation.day().assumptions().paddingPercent(), false, true);
        };
    }
}
