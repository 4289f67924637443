package org.gammafold.core.enumeration;

/** A feasible plan with its cost. */
record CostedPlan<P>(P plan, PlanCost cost) {}
