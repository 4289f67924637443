package org.gammafold.demo.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Care;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Legs;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists that are easy to misread in silence. */
class AwkwardListsTest {

    private static byte[] file(String name) {
        return Examples.resource("trip-lists/" + name);
    }

    private static List<Trip> trips(String name) {
        Manifest manifest = Lists.read(file(name));
        assertThat(manifest.problems()).isEmpty();
        return manifest.trips();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost-columns.csv", "name-vorname.csv", "appointment-as-pickup.csv"})
    void findsTheDateThePickupAndTheName(String name) {
        assertThat(trips(name))
                .extracting(Trip::date, Trip::pickupTime, Trip::patient, Trip::appointmentTime)
                .containsExactly(tuple(
                        Examples.DATE,
                        LocalTime.of(7, 10),
                        "Ada Probe",
                        name.startsWith("name") ? null : LocalTime.of(8, 0)));
    }

    @Test
    void keepsEachPatientsOwnStreetAndNumber() {
        assertThat(trips("house-number.csv"))
                .extracting(trip -> trip.pickup().address())
                .containsExactly("12 Elm St", "980 Elm St");
        assertThat(trips("place-name-first.csv"))
                .extracting(trip -> trip.pickup().address())
                .containsExactly("12 Elm St, Testville", "980 Birch Ln, Testville");
        assertThat(trips("no-coordinates.csv").get(0).dropoff())
                .isEqualTo(new Place("400 Clinic Rd, Sampleton", null, null));
    }

    @Test
    void aMissingColumnChangesNothingStored() {
        List<Trip> first = trips("mobility-header.csv");
        assertThat(first).extracting(Trip::mobility).containsExactly(Mobility.WHEELCHAIR, Mobility.STRETCHER);

        Day resent = Examples.edit("importedTrips", trips("house-number.csv"))
                .applyTo(Examples.day(List.of(), first.toArray(Trip[]::new)));

        assertThat(resent.trips()).extracting(Trip::mobility).containsExactly(Mobility.WHEELCHAIR, Mobility.STRETCHER);
        assertThat(Lists.read(file("house-number.csv")).notes())
                .anyMatch(note -> note.startsWith("No column gives the mobility"));
    }

    @Test
    void readsPlainMobilitiesAndAsksOnceAboutTheRest() {
        Manifest asked = Lists.read(file("mobility.csv"));
        assertThat(asked.questions())
                .extracting(Manifest.Question::word)
                .containsExactly("", "Ambulette", "Curb to Curb", "BLS");
        assertThat(asked.leftOut()).extracting(Manifest.UnreadRow::trip).containsExactly("0", "3", "8", "15");
        var answers = new Choices(
                null,
                asked.questions().stream()
                        .map(question -> new Choices.Meaning(Field.MOBILITY, question.word(), "STRETCHER"))
                        .toList(),
                null);

        Manifest remembered = ManifestReader.read(
                new ImportRequest(file("mobility.csv"), null, null, null),
                layout -> layout.equals(asked.layout()) ? answers : Choices.NONE);

        assertThat(remembered.questions()).isEmpty();
        assertThat(remembered.trips().stream()
                        .map(trip -> trip.mobility().name().substring(0, 1))
                        .collect(Collectors.joining()))
                .isEqualTo("SWWSAAAASWWWWWWSSAWAAW");
    }

    @Test
    void cancelsOnlyWhatIsPlainlyCancelled() {
        Manifest manifest = Lists.read(file("status.csv"));

        assertThat(manifest.trips())
                .hasSize(11)
                .filteredOn(Trip::cancelled)
                .extracting(Trip::id)
                .containsExactly("0", "1", "2", "3", "4");
        assertThat(manifest.questions())
                .extracting(Manifest.Question::word)
                .containsExactly("Denied", "Reassigned", "Turned Back", "Completed", "Cancel Pending");
    }

    @Test
    void readsEverySheet() {
        assertThat(trips("two-sheets.xlsx")).hasSize(2);
    }

    @Test
    void eachRoundTripHasOneReturn() {
        assertThat(trips("round-trip.csv"))
                .extracting(Trip::id)
                .containsExactly("1", "2", "3", "4", "1-B", "2-B", "4-B");
        assertThat(trips("round-trip.csv").subList(4, 7)).allMatch(Trip::willCall);
        assertThat(trips("return-dup.csv")).extracting(Trip::id).containsExactly("T100A", "T100B", "2001", "2002");
        assertThat(Legs.previous(trips("return-dup.csv"))).containsOnlyKeys("T100B", "2002");
        assertThat(trips("shared-id-leg.csv")).extracting(Trip::id).containsExactly("55-A", "55-B");
    }

    @Test
    void timesMayPassMidnight() {
        assertThat(trips("over-midnight.csv"))
                .extracting(trip -> Clock.text(trip.appointmentMinute()))
                .containsExactly("00:15 +1", "00:00 +1", "00:15 +1");
        assertThat(trips("midnight-pickup.csv"))
                .extracting(Trip::pickupMinute, Trip::willCall)
                .containsExactly(tuple(null, true), tuple(0, false), tuple(1440, false));
        assertThat(Lists.read(file("midnight-pickup.csv")).notes())
                .anyMatch(note -> note.startsWith("Row 2: A pickup at 00:00"));
    }

    @Test
    void keepsWhatTheDriverMustKnow() {
        assertThat(trips("apt.csv").get(0).care())
                .isEqualTo(new Care("", 0, "", "Apt 14B; Gate code 1234", "Rear door", false));
        assertThat(trips("escort.csv").get(0).care())
                .isEqualTo(new Care("555-0100", 3, "Oxygen; two-person lift", "", "", false));
    }

    @Test
    void aRowCanBeMendedAndColumnsJoined() {
        byte[] file = "Id,PU Time,Wer,Wer 2,From,To,DOB\n1,soon,Ada,Probe,A,B,1950-01-02\n".getBytes(UTF_8);
        var joined = new Choices(
                List.of("ID", "PICKUP_TIME", "PATIENT", "PATIENT", "PICKUP_ADDRESS", "DROPOFF_ADDRESS"),
                List.of(),
                null);
        assertThat(Lists.read(file, joined).leftOut())
                .singleElement()
                .satisfies(row -> assertThat(row.cells())
                        .containsEntry(Field.PICKUP_TIME, "soon")
                        .doesNotContainValue("1950-01-02"));

        assertThat(Lists.read(file, joined, new ImportRequest.Mend("", 2, Map.of(Field.PICKUP_TIME, "9:00")))
                        .trips())
                .extracting(Trip::patient, Trip::pickupTime)
                .containsExactly(tuple("Ada Probe", LocalTime.of(9, 0)));
        assertThatThrownBy(
                        () -> Lists.read(file, new Choices(List.of("", "", "", "", "", "", "NOTES"), List.of(), null)))
                .hasMessageContaining("never stored");
    }
}
