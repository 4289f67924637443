package org.gammafold.demo.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Trip;

/** Writes a plan as CSV that is safe to open in a spreadsheet. Trips without a vehicle come last, with the reason. */
public final class PlanCsv {

    private static final List<String> HEADER = List.of(
            "Vehicle",
            "Trip",
            "Date",
            "Leave",
            "Pickup",
            "Drop-off",
            "Appointment",
            "Latest pickup",
            "Latest drop-off",
            "On time %",
            "Patient",
            "Mobility",
            "From",
            "To",
            "Notes");

    private static final List<String> CALL_HEADER = List.of(
            "Vehicle",
            "Trip",
            "Date",
            "Stop",
            "Basis",
            "Leave",
            "Start",
            "End",
            "Address",
            "At the address",
            "Patient",
            "Phone",
            "Mobility",
            "Escorts",
            "Needs",
            "Notes");

    /** Where a cell could start a formula: at its start, or after a separator that another locale's spreadsheet splits at. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;,])(?=[\\s\"]*[-=+@＝＋－＠])");

    private PlanCsv() {}

    /** One row for each trip. */
    public static String write(Plan plan) {
        return write(plan, HEADER, route -> route.stops().stream().map(stop -> cells(plan, route, stop)));
    }

    /** One row for each pickup, drop-off and break, in driving order. */
    public static String writeCalls(Plan plan) {
        return write(plan, CALL_HEADER, route -> route.calls().stream().map(call -> cells(plan, route, call)));
    }

    private static String write(Plan plan, List<String> header, Function<Route, Stream<Stream<String>>> rows) {
        // Without a byte-order mark Excel reads UTF-8 as the local code page.
        var text = new StringBuilder("\uFEFF");
        try (var csv = new CSVPrinter(
                text, CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL).get())) {
            csv.printRecord(header);
            for (Stream<String> row : plan.routes().stream().flatMap(rows).toList()) {
                csv.printRecord(row.map(PlanCsv::inert));
            }
            for (Plan.Unserved left : plan.unserved()) {
                csv.printRecord(withoutVehicle(plan, header, left.trip(), "Not served. " + left.reason()));
            }
            for (String trip : plan.waiting()) {
                csv.printRecord(withoutVehicle(plan, header, trip, "Will-call, not yet called in."));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Stream<String> cells(Plan plan, Route route, Call call) {
        Stream<String> own = Stream.of(
                route.vehicle().id(),
                call.trip(),
                plan.date().toString(),
                call.kind().name(),
                call.basis().name(),
                Clock.text(call.leave()),
                Clock.text(call.start()),
                Clock.text(call.end()),
                call.place().address());
        List<String> patient = route.stopOf(call.trip())
                .map(Stop::trip)
                .map(trip -> List.of(
                        call.kind() == Call.Kind.DROPOFF
                                ? trip.care().atDropoff()
                                : trip.care().atPickup(),
                        trip.patient(),
                        trip.care().phone(),
                        trip.mobility().name(),
                        String.valueOf(trip.care().escorts()),
                        trip.care().needs(),
                        trip.notes()))
                .orElse(List.of());
        return Stream.of(own, patient.stream(), Stream.generate(() -> ""))
                .flatMap(part -> part.limit(CALL_HEADER.size()))
                .limit(CALL_HEADER.size());
    }

    private static Stream<String> cells(Plan plan, Route route, Stop stop) {
        Trip trip = stop.trip();
        return Stream.of(
                route.vehicle().id(),
                trip.id(),
                plan.date().toString(),
                Clock.text(stop.leave()),
                Clock.text(stop.pickup()),
                Clock.text(stop.dropoff()),
                trip.appointmentTime() == null ? "" : trip.appointmentTime().toString(),
                Clock.text(stop.worstPickup()),
                Clock.text(stop.worstDropoff()),
                stop.onTimeChance() == null ? "" : Long.toString(Math.round(100 * stop.onTimeChance())),
                trip.patient(),
                trip.mobility().name(),
                trip.pickup().address(),
                trip.dropoff().address(),
                trip.notes());
    }

    private static Stream<String> withoutVehicle(Plan plan, List<String> header, String trip, String note) {
        return Stream.of(
                        List.of("", trip, plan.date().toString()),
                        Collections.nCopies(header.size() - 4, ""),
                        List.of(note))
                .flatMap(List::stream)
                .map(PlanCsv::inert);
    }

    private static String inert(String cell) {
        return FORMULA.matcher(cell).replaceAll("$1'");
    }
}
