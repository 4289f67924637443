package org.gammafold.demo.plan;

import org.gammafold.demo.day.Trip;
import org.jspecify.annotations.Nullable;

/**
 * A trip in a route.
 *
 * @param trip as it was when it was planned
 * @param leave when the vehicle must set off for the pickup
 * @param pickup when boarding starts
 * @param dropoff when the patient is handed over
 * @param free when the vehicle is clean and can go on
 * @param worstPickup the latest pickup if Γ things go wrong
 * @param worstDropoff the latest handover if Γ things go wrong
 * @param due the latest handover if the trip has an appointment, and otherwise the latest pickup
 * @param worstLate how late it can be if Γ things go wrong, its due time included
 * @param onTimeChance the share of simulated days on which the trip was on time; null until the search has ended
 * @param begun whether the vehicle had set off for it, as recorded or as assumed
 */
public record Stop(
        Trip trip,
        int leave,
        int pickup,
        int dropoff,
        int free,
        int worstPickup,
        int worstDropoff,
        int due,
        int worstLate,
        @Nullable Double onTimeChance,
        boolean begun) {}
