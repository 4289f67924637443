package org.gammafold.demo.sample;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripDraft;
import org.gammafold.demo.day.Vehicle;
import org.jspecify.annotations.Nullable;

/** Generates days on which patients go to a clinic and back. The same size and seed always give the same trips. */
public final class SampleDays {

    /** The sizes that the page offers. The first is small enough to prove. */
    public static final List<Integer> SIZES = List.of(10, 60, 200, 1000);

    private final Random random;
    private final LocalDate date;
    private final int size;

    private SampleDays(int size, long seed, LocalDate date) {
        this.random = new Random(31 * seed + size);
        this.date = date;
        this.size = size;
    }

    public static Day generate(int size, long seed, LocalDate date) {
        if (!SIZES.contains(size)) {
            throw Refusal.invalid("There is no generated day of %d trips. Choose from %s.", size, SIZES);
        }
        var generator = new SampleDays(size, seed, date);
        var trips = new ArrayList<Trip>();
        for (int patient = 0; patient < size / 2; patient++) {
            trips.addAll(generator.journey(patient));
        }
        // A larger fleet shares its peaks, so it needs fewer vehicles for each trip.
        int fleet = (int) Math.round(size / 8.0 + 0.6 * Math.sqrt(size));
        List<Vehicle> vehicles =
                IntStream.range(0, fleet).mapToObj(SampleDays::vehicle).toList();
        return new Day(
                "Nuremberg, " + size + " trips (generated)",
                date,
                size == SIZES.get(0) ? Assumptions.USUAL.unpriced() : Assumptions.USUAL,
                trips,
                vehicles);
    }

    /** The same trips, for a fleet with places to share, a half-hour break and a cost of an hour's driving for each vehicle. */
    public static Day withSharedRides(Day day) {
        List<Vehicle.Places> places =
                List.of(new Vehicle.Places(3, 0), new Vehicle.Places(4, 2), new Vehicle.Places(2, 1));
        List<Vehicle> vehicles = day.vehicles().stream()
                .map(own -> new Vehicle(
                        own.id(),
                        own.base(),
                        own.shiftStart(),
                        own.shiftEnd(),
                        own.carries(),
                        places.get(own.carries().size() - 1),
                        new Vehicle.Break(
                                own.shiftStart().plusHours(4), own.shiftStart().plusHours(6), 30),
                        60,
                        null))
                .toList();
        return new Day(
                day.name().replace("generated", "generated, shared rides"),
                day.date(),
                day.assumptions(),
                day.trips(),
                vehicles);
    }

    private List<Trip> journey(int patient) {
        Place home = Region.home(patient, random);
        Place clinic = Region.CLINICS.get(random.nextInt(Region.CLINICS.size()));
        int draw = random.nextInt(10);
        Mobility mobility = draw < 5 ? Mobility.AMBULATORY : draw < 9 ? Mobility.WHEELCHAIR : Mobility.STRETCHER;
        int hours = size == SIZES.get(0) ? 2 : 7;
        int appointment = 7 * 60 + 30 + 15 * random.nextInt(4 * hours);
        int treatment = clinic.address().startsWith("Dialysis") ? 240 : 60 + 15 * random.nextInt(7);
        int cleaning = random.nextInt(20) == 0 ? 20 : 0;
        boolean willCall = random.nextInt(5) == 0;
        // Half of the will-calls come with an estimate, so that a vehicle can be kept for them.
        LocalTime ready = willCall && random.nextBoolean() ? null : Clock.time(appointment + treatment);
        var journey = new Journey(101 + patient, mobility, cleaning);
        return List.of(
                leg(journey, "A", null, Clock.time(appointment), home, clinic, false),
                leg(journey, "B", ready, null, clinic, home, willCall));
    }

    private record Journey(int number, Mobility mobility, int cleaning) {}

    private Trip leg(
            Journey journey,
            String letter,
            @Nullable LocalTime ready,
            @Nullable LocalTime appointment,
            Place from,
            Place to,
            boolean willCall) {
        var trip = new TripDraft(journey.number + "-" + letter, from, to);
        trip.date = date;
        trip.pickupTime = ready;
        trip.appointmentTime = appointment;
        trip.patient = "Patient " + journey.number;
        trip.mobility = journey.mobility;
        trip.willCall = willCall;
        trip.cleaningMinutes = journey.cleaning;
        trip.notes = journey.cleaning > 0 ? "Infectious: wear protection" : "";
        return trip.toTrip();
    }

    private static Vehicle vehicle(int index) {
        List<Mobility> carries = List.of(Mobility.values()).subList(0, new int[] {3, 2, 2, 3, 2, 1, 2}[index % 7]);
        String kind = List.of("Car", "Van", "Ambulance").get(carries.size() - 1);
        LocalTime start = LocalTime.of(index % 4 == 3 ? 9 : 6, 0);
        return new Vehicle(
                kind + " " + (index + 1),
                Region.BASES.get(index % Region.BASES.size()),
                start,
                start.plusHours(12),
                carries);
    }
}
