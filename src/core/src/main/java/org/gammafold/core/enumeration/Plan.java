package org.gammafold.core.enumeration;

/** A feasible plan with its cost. */
record Plan<P>(P plan, PlanCost cost) {}
