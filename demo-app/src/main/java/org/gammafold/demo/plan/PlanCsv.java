package org.gammafold.demo.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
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

    /** Where a cell could start a formula: at its start, or after a separator that another locale's spreadsheet splits at. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;,])(?=[\\s\"]*[-=+@＝＋－＠])");

    private PlanCsv() {}

    public static String write(Plan plan) {
        // Without a byte-order mark Excel reads UTF-8 as the local code page.
        var text = new StringBuilder("\uFEFF");
        try (var csv = new CSVPrinter(
                text, CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL).get())) {
            csv.printRecord(HEADER);
            for (Route route : plan.routes()) {
                for (Stop stop : route.stops()) {
                    csv.printRecord(cells(plan, route, stop).map(PlanCsv::inert));
                }
            }
            for (Plan.Unserved left : plan.unserved()) {
                csv.printRecord(withoutVehicle(plan, left.trip(), "Not served. " + left.reason()));
            }
            for (String trip : plan.waiting()) {
                csv.printRecord(withoutVehicle(plan, trip, "Will-call, not yet called in."));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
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

    private static Stream<String> withoutVehicle(Plan plan, String trip, String note) {
        return Stream.of(
                        List.of("", trip, plan.date().toString()),
                        Collections.nCopies(HEADER.size() - 4, ""),
                        List.of(note))
                .flatMap(List::stream)
                .map(PlanCsv::inert);
    }

    private static String inert(String cell) {
        return FORMULA.matcher(cell).replaceAll("$1'");
    }
}
