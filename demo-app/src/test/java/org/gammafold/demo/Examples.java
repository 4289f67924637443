package org.gammafold.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.DayEdit;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripDraft;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.store.StoredJson;

/** Small made-up days. */
public final class Examples {

    public static final LocalDate DATE = LocalDate.of(2027, 3, 15);
    public static final Place HOME = new Place("Home", 49.50, 11.00);
    public static final Place CLINIC = new Place("Clinic", 49.55, 11.00);

    private Examples() {}

    /** From home to the clinic. Either time may be null. */
    public static Trip trip(String id, String pickup, String appointment) {
        var trip = new TripDraft(id, HOME, CLINIC);
        trip.date = DATE;
        trip.pickupTime = time(pickup);
        trip.appointmentTime = time(appointment);
        trip.patient = "Patient " + id;
        trip.willCall = pickup == null && appointment == null;
        return trip.toTrip();
    }

    /** A copy with other values for some fields, given as names and values in turn. */
    @SuppressWarnings("unchecked")
    public static <T extends Record> T with(T value, Object... changes) {
        var fields = StoredJson.read(StoredJson.FORMAT, StoredJson.write(value), ObjectNode.class);
        for (int i = 0; i < changes.length; i += 2) {
            fields.putPOJO((String) changes[i], changes[i + 1]);
        }
        return (T) StoredJson.read(StoredJson.FORMAT, StoredJson.write(fields), value.getClass());
    }

    public static Vehicle van(String id) {
        return new Vehicle(
                id, HOME, LocalTime.of(6, 0), LocalTime.of(18, 0), List.of(Mobility.AMBULATORY, Mobility.WHEELCHAIR));
    }

    public static Day day(List<Vehicle> vehicles, Trip... trips) {
        return new Day("Monday", DATE, Assumptions.USUAL, List.of(trips), vehicles);
    }

    public static DayEdit replacing(Trip... trips) {
        return edit("trips", List.of(trips));
    }

    /** A change of one field of a day. */
    public static DayEdit edit(String field, Object value) {
        return StoredJson.read(StoredJson.FORMAT, StoredJson.write(Map.of(field, value)), DayEdit.class);
    }

    public static byte[] resource(String name) {
        try (InputStream input = Examples.class.getResourceAsStream("/" + name)) {
            return input.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LocalTime time(String text) {
        return text == null ? null : LocalTime.parse(text);
    }
}
