package org.gammafold.demo.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Trip;
import org.junit.jupiter.api.Test;

/** Makes up header rows from the kinds of word, some of which the reader does not know. What it reads wrongly it must name. */
class MadeUpHeadersTest {

    /** A column, and the text that it should add to a trip's description. */
    private record Column(String header, String cell, String expected) {}

    private final Random random = new Random(1);
    private int style;

    private String any(String choices) {
        String[] all = choices.split("\\|", -1);
        return all[random.nextInt(all.length)];
    }

    private String header(String... parts) {
        var order = new ArrayList<>(List.of(parts));
        if (random.nextInt(5) == 0) {
            Collections.reverse(order);
        }
        String words = String.join(" ", order).strip().replaceAll(" +", " ");
        return switch (style) {
            case 0 -> words.toLowerCase(Locale.ROOT).replace(' ', '_');
            case 1 -> words.replace(" ", "");
            case 2 -> words.toUpperCase(Locale.ROOT).replace(' ', '/');
            default -> words;
        };
    }

    private List<Column> place(String side, String label, String number, String street, String town) {
        var columns = new ArrayList<Column>();
        if (random.nextInt(3) == 0) {
            columns.add(new Column(header(side, any("Location|Name|Facility Name|Site")), "Home", ""));
        }
        if (random.nextBoolean()) {
            columns.add(new Column(header(side, any("Street Number|House No|Street #")), number, label + number));
            columns.add(new Column(header(side, any("Street|Street Name|Str")), street, label + number + " " + street));
        } else {
            columns.add(new Column(
                    header(side, any("Address|Addr|Street|Address 1|Address Line 1|Whereabouts")),
                    number + " " + street,
                    label + number + " " + street));
        }
        columns.add(
                new Column(header(random.nextInt(4) == 0 ? "" : side, any("City|Town")), town, street + ", " + town));
        return columns;
    }

    private List<Column> row() {
        style = random.nextInt(5);
        String from = any("Pickup|Pick Up|Pick-up|PU|P/U|Origin|Orig|From|Fetch");
        String to = any("Dropoff|Drop Off|Drop-off|DO|Destination|Dest|Delivery|To|Provider|Target");
        String person = any("Member|Member's|Client|Rider|Customer|Consumer|Claimant's|Patient|Passenger|Traveller");
        String kind = any("||Requested|Promised|Scheduled|Sched|Estimated|Earliest|Agreed");
        List<List<Column>> groups = new ArrayList<>(List.of(
                List.of(new Column(header(any("Trip|Ride|Booking"), any("ID|Number|#|No")), "T17", "id T17")),
                List.of(new Column(header(any("|Trip|Ride|Service|Appt"), "Date"), "3/15/2027", "2027-03-15")),
                List.of(
                        random.nextInt(4) == 0
                                ? new Column(header(kind, from, "Date"), "3/15/2027 7:10 AM", "pickup 07:10")
                                : new Column(header(kind, from, "Time"), any("7:10 AM|0710|07:10"), "pickup 07:10")),
                List.of(new Column(
                        header(any("Appointment|Appt|Latest Arrival|Due Drop Off|Visit"), "Time"),
                        "8:00",
                        "appointment 08:00")),
                random.nextBoolean()
                        ? List.of(new Column(header(person, any("Name|Full Name")), "Ada Probe", "patient Ada Probe"))
                        : List.of(
                                new Column(header(person, "First Name"), "Ada", "patient Ada"),
                                new Column(header(person, "Last Name"), "Probe", "Probe;")),
                List.of(
                        random.nextInt(4) == 0
                                ? new Column(header("Wheelchair", any("Flag|Count")), "1", "WHEELCHAIR")
                                : new Column(
                                        header(
                                                any(
                                                        "Mobility Type|Mobility Device|Space|Vehicle Type|Vehicle Requirement|Service Level|Mode|LOS|Conveyance")),
                                        "Wheelchair",
                                        "WHEELCHAIR")),
                place(from, "from ", "12", "Elm St", "Testville"),
                place(to, "to ", "400", "Clinic Rd", "Sampleton")));
        for (Column decoy : List.of(
                new Column(header("Actual", from, "Time"), "7:31", ""),
                new Column(header("Actual", to, "Time"), "8:12", ""),
                new Column(header(person, any("DOB|Birth Date")), "1/22/1950", ""),
                new Column(header(person, "ID"), "M1950", ""),
                new Column(header("Driver", "Name"), "Bo Muster", ""),
                new Column(header(any("Created|Last Edit"), "Date"), "3/13/2027 9:41 AM", ""),
                new Column(header("Mailing", "Address"), "9 Post Rd", ""))) {
            if (random.nextBoolean()) {
                groups.add(List.of(decoy));
            }
        }
        Collections.shuffle(groups, random);
        return groups.stream().flatMap(List::stream).toList();
    }

    @Test
    void nothingIsMisreadInSilence() {
        var missed = new ArrayList<String>();
        var silent = new ArrayList<String>();
        for (int round = 0; round < 1000; round++) {
            List<Column> columns = row();
            String text = Stream.<Function<Column, String>>of(Column::header, Column::cell)
                    .map(part -> columns.stream().map(part).collect(Collectors.joining(",", "", "\n")))
                    .collect(Collectors.joining());
            Manifest manifest = Lists.read(text);
            boolean known = !text.matches("(?is).*(fetch|target|traveller|agreed|visit|whereabouts|conveyance).*");
            if (manifest.trips().isEmpty()) {
                if (known) {
                    missed.add(text);
                }
                assertThat(manifest.problems()).as(text).isNotEmpty();
                continue;
            }
            Trip trip = manifest.trips().get(0);
            String read = "id %s; %s; pickup %s; appointment %s; patient %s; %s; from %s; to %s"
                    .formatted(
                            trip.id(),
                            trip.date(),
                            trip.pickupTime(),
                            trip.appointmentTime(),
                            trip.patient(),
                            trip.mobility(),
                            trip.pickup().address(),
                            trip.dropoff().address());
            List<Column> wrong = columns.stream()
                    .filter(column -> !read.contains(column.expected))
                    .toList();
            wrong.stream()
                    .filter(column -> !manifest.notes().toString().contains('"' + column.header + '"'))
                    .forEach(column -> silent.add(column.header + " in " + text + read + manifest.notes()));
            assertThat(trip.toString()).as(text).doesNotContain("1950");
            if (known && !wrong.isEmpty()) {
                missed.add(wrong + text);
            }
        }
        assertThat(silent).isEmpty();
        assertThat(missed).as("rows of known words that need help").isEmpty();
    }
}
