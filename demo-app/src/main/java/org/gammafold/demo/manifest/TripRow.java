package org.gammafold.demo.manifest;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.manifest.Manifest.Problem;
import org.gammafold.demo.sheet.Row;
import org.jspecify.annotations.Nullable;

/** Reads one row of a list, and collects all its problems. */
final class TripRow {

    private final Header header;
    private final Row row;
    private final List<Problem> problems = new ArrayList<>();

    TripRow(Header header, Row row) {
        this.header = header;
        this.row = row;
    }

    int number() {
        return row.number();
    }

    List<Problem> problems() {
        return problems;
    }

    /** The column that gives the row's date: its own, or a time that has the date joined to it. */
    Field dateField() {
        return Stream.of(Field.DATE, Field.PICKUP_TIME, Field.APPOINTMENT_TIME)
                .filter(field -> !moment(field).date().isEmpty())
                .findFirst()
                .orElse(Field.DATE);
    }

    String dateText() {
        return moment(dateField()).date();
    }

    boolean hasTimeZone() {
        return moment(Field.PICKUP_TIME).zoned()
                || moment(Field.APPOINTMENT_TIME).zoned()
                || moment(Field.DATE).zoned();
    }

    String text(Field field) {
        return header.cell(row, field);
    }

    String patient() {
        return text(Field.PATIENT).isEmpty()
                ? join(" ", text(Field.FIRST_NAME), text(Field.LAST_NAME))
                : text(Field.PATIENT);
    }

    /** The row's trip; null if it has problems. */
    @Nullable
    Trip trip(String id, @Nullable DateOrder order) {
        LocalDate date = read(dateField(), cell -> Dates.read(dateText(), order));
        Field pickupField =
                header.has(Field.PICKUP_TIME) || header.has(Field.APPOINTMENT_TIME) ? Field.PICKUP_TIME : Field.DATE;
        LocalTime pickupTime = time(pickupField);
        LocalTime appointment = time(Field.APPOINTMENT_TIME);
        Place pickup = place(
                Field.PICKUP_ADDRESS, Field.PICKUP_POSTCODE, Field.PICKUP_TOWN, Field.PICKUP_LAT, Field.PICKUP_LON);
        Place dropoff = place(
                Field.DROPOFF_ADDRESS,
                Field.DROPOFF_POSTCODE,
                Field.DROPOFF_TOWN,
                Field.DROPOFF_LAT,
                Field.DROPOFF_LON);
        Mobility mobility = header.has(Field.MOBILITY) ? read(Field.MOBILITY, Words::mobility) : Mobility.AMBULATORY;
        Boolean flagged = read(Field.WILL_CALL, Words::flag);
        boolean willCall = Words.saysWillCall(text(Field.PICKUP_TIME))
                || Objects.requireNonNullElse(flagged, pickupTime == null && appointment == null);
        Integer boarding = read(Field.BOARDING_MINUTES, Words::minutes);
        int cleaning = Objects.requireNonNullElse(read(Field.CLEANING_MINUTES, Words::minutes), 0);
        boolean cancelled = Objects.requireNonNullElse(read(Field.CANCELLED, Words::flag), false)
                || Words.saysCancelled(text(Field.STATUS));
        time(Field.RETURN_TIME);
        if (id.isEmpty()) {
            complain(
                    Field.ID,
                    "The trip has no id. Give it one, so that it can be matched when the list is sent again.");
        }
        if (!problems.isEmpty() || pickup == null || dropoff == null || mobility == null) {
            return null;
        }
        try {
            return new Trip(
                    id,
                    date,
                    pickupTime,
                    appointment,
                    patient(),
                    pickup,
                    dropoff,
                    mobility,
                    willCall,
                    null,
                    boarding,
                    cleaning,
                    text(Field.NOTES),
                    cancelled,
                    null);
        } catch (Refusal refusal) {
            problems.add(new Problem(row.number(), null, refusal.getMessage()));
            return null;
        }
    }

    /** The way back that a "Return Time" column asks for, if it is filled. */
    @Nullable
    Trip returnOf(Trip out) {
        if (Words.isNothing(text(Field.RETURN_TIME))) {
            return null;
        }
        String id = out.id().matches(".*[^\\p{L}]A")
                ? out.id().substring(0, out.id().length() - 1) + "B"
                : out.id() + "-B";
        LocalTime time = time(Field.RETURN_TIME);
        return read(
                Field.RETURN_TIME,
                cell -> new Trip(
                        id,
                        out.date(),
                        time,
                        null,
                        out.patient(),
                        /* pickup= */ out.dropoff(),
                        /* dropoff= */ out.pickup(),
                        out.mobility(),
                        time == null,
                        null,
                        out.boardingMinutes(),
                        out.cleaningMinutes(),
                        out.notes(),
                        out.cancelled(),
                        null));
    }

    void complain(Field field, String message) {
        problems.add(new Problem(row.number(), header.name(field), message));
    }

    private Moment moment(Field field) {
        return field == Field.DATE ? Moment.inDateColumn(text(field)) : Moment.inTimeColumn(text(field));
    }

    private @Nullable LocalTime time(Field field) {
        return read(field, cell -> moment(field).fixedTime());
    }

    private @Nullable Place place(Field street, Field postcode, Field town, Field latitude, Field longitude) {
        int before = problems.size();
        Double lat = read(latitude, cell -> Words.degrees(cell, 90));
        Double lon = read(longitude, cell -> Words.degrees(cell, 180));
        if (problems.size() > before) {
            return null;
        }
        // Exports write 0, 0 for an address that they could not find.
        boolean unknown = lat != null && lon != null && lat == 0 && lon == 0;
        String written = join(", ", text(street), join(" ", text(postcode), text(town)));
        String address = written.isEmpty() && lat != null && !unknown ? lat + ", " + lon : written;
        return read(street, cell -> unknown ? new Place(address, null, null) : new Place(address, lat, lon));
    }

    private <T> @Nullable T read(Field field, Function<String, @Nullable T> parser) {
        try {
            return parser.apply(text(field));
        } catch (Refusal refusal) {
            complain(field, refusal.getMessage());
            return null;
        }
    }

    private static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
