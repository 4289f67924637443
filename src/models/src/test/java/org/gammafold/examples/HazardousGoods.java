package org.gammafold.examples;

import org.gammafold.examples.Deliveries.Order;
import org.gammafold.examples.Deliveries.Truck;
import org.gammafold.models.routing.RouteRule;
import org.gammafold.models.routing.TimedRoute;

/** Hazardous orders need a licence, and must be off the truck by minute 420, whatever goes wrong. */
public final class HazardousGoods implements RouteRule<Truck, Order> {

    private static final long LATEST = 420;

    @Override
    public long amount(TimedRoute<Truck, Order> route) {
        long broken = 0;
        for (int i = 0; i < route.visits().size(); i++) {
            if (route.visits().get(i).hazardous) {
                broken += route.vehicle().licensed ? Math.max(0, route.worstStart(i) - LATEST) : 1000;
            }
        }
        return broken;
    }
}
