/**
 * Robust vehicle routing. {@link RouteModel} brings it to your own classes; {@link RoutingPlan} and {@link RoutingPlans}
 * are ready to use.
 */
@NullMarked
package org.gammafold.models.routing;

import org.jspecify.annotations.NullMarked;
