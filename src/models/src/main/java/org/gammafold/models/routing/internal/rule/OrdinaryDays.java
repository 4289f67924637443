package org.gammafold.models.routing.internal.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammafold.core.risk.SampledDays;
import org.gammafold.models.routing.internal.schedule.Deviation;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.PlayedDays;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** The cost of the lateness of a mean day, on a fixed sample of days. */
public final class OrdinaryDays extends Rule {

    public static final String NAME = "Lateness on ordinary days";

    private final Function<Object, @Nullable Price> price;

    /** @param price for a vehicle, or null if its lateness is not priced */
    public OrdinaryDays(Function<Object, @Nullable Price> price) {
        super(NAME, false);
        this.price = price;
    }

    @Override
    protected long amount(Itinerary route) {
        Price own = price.apply(route.vehicle);
        if (own == null) {
            return 0;
        }
        PlayedDays played = PlayedDays.of(route, own, route.days);
        route.days = played;
        return Math.round(own.cost * played.mean());
    }

    @Override
    public boolean concerns(List<Itinerary> vehicles, List<Stop> stops) {
        return vehicles.stream().anyMatch(vehicle -> price.apply(vehicle.vehicle) != null);
    }

    @Override
    public Object kindOf(Itinerary vehicle) {
        return Optional.ofNullable(price.apply(vehicle.vehicle));
    }

    /** What a late stop or a unit of lateness costs, and the days on which it is counted. */
    public static final class Price implements PlayedDays.Days {
        private static final int FEW_VALUES = 4;

        private final SampledDays days;
        private final double cost;
        private final boolean perStop;
        private final boolean fewValues;

        public Price(SampledDays days, double cost, boolean perStop) {
            this.days = days;
            this.cost = cost;
            this.perStop = perStop;
            float[] shares = days.shares(0);
            fewValues = IntStream.range(0, shares.length)
                            .mapToDouble(day -> shares[day])
                            .distinct()
                            .count()
                    <= FEW_VALUES;
        }

        @Override
        public int count() {
            return days.days();
        }

        @Override
        public float[] shares(Stop stop, Deviation what) {
            return days.shares(what.keyAt(stop.key));
        }

        @Override
        public float greatestShare() {
            return Math.max(0, days.greatestShare());
        }

        @Override
        public boolean canRunEarly() {
            return days.leastShare() < 0;
        }

        @Override
        public boolean hasFewValues() {
            return fewValues;
        }

        @Override
        public boolean countsStops() {
            return perStop;
        }
    }
}
