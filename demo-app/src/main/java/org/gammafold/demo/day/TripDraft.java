package org.gammafold.demo.day;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Trip} while they are filled in. They are checked together, by {@link #toTrip}. */
public final class TripDraft {
    public String id;
    public @Nullable LocalDate date;
    public @Nullable LocalTime pickupTime;
    public @Nullable LocalTime appointmentTime;
    public String patient = "";
    public Place pickup;
    public Place dropoff;
    public Mobility mobility = Mobility.AMBULATORY;
    public boolean willCall;
    public @Nullable LocalTime calledAt;
    public @Nullable Integer boardingMinutes;
    public int cleaningMinutes;
    public String notes = "";
    public boolean cancelled;
    public @Nullable String pinnedVehicle;
    public Care care = Care.NONE;
    public @Nullable String follows;
    public boolean nextDay;
    public List<Trip.Unstated> unstated = List.of();

    public TripDraft(String id, Place pickup, Place dropoff) {
        this.id = id;
        this.pickup = pickup;
        this.dropoff = dropoff;
    }

    TripDraft(Trip trip) {
        this(trip.id(), trip.pickup(), trip.dropoff());
        date = trip.date();
        pickupTime = trip.pickupTime();
        appointmentTime = trip.appointmentTime();
        patient = trip.patient();
        mobility = trip.mobility();
        willCall = trip.willCall();
        calledAt = trip.calledAt();
        boardingMinutes = trip.boardingMinutes();
        cleaningMinutes = trip.cleaningMinutes();
        notes = trip.notes();
        cancelled = trip.cancelled();
        pinnedVehicle = trip.pinnedVehicle();
        care = trip.care();
        follows = trip.follows();
        nextDay = trip.nextDay();
        unstated = trip.unstated();
    }

    public Trip toTrip() {
        return new Trip(
                id,
                date,
                pickupTime,
                appointmentTime,
                patient,
                pickup,
                dropoff,
                mobility,
                willCall,
                calledAt,
                boardingMinutes,
                cleaningMinutes,
                notes,
                cancelled,
                pinnedVehicle,
                care,
                follows,
                nextDay,
                unstated);
    }
}
