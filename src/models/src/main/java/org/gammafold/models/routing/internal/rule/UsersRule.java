package org.gammafold.models.routing.internal.rule;

import java.util.List;
import java.util.function.ToLongFunction;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Stop;

/** A rule of the user's, about which nothing can be assumed. */
public final class UsersRule extends Rule {

    private final ToLongFunction<Itinerary> amount;

    public UsersRule(String name, boolean hard, ToLongFunction<Itinerary> amount) {
        super(name, hard);
        this.amount = amount;
    }

    @Override
    protected long amount(Itinerary route) {
        return amount.applyAsLong(route);
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return true;
    }

    @Override
    public Object kindOf(Itinerary vehicle) {
        return vehicle;
    }

    @Override
    public boolean mayBeMendedByMoreStops() {
        return true;
    }
}
