package org.gammafold.demo.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gammafold.demo.manifest.Lists.read;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.manifest.Manifest.Problem;
import org.gammafold.text.internal.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestReaderTest {

    private static final String HEADER = "Trip ID,Date,PU Time,Appt Time,Patient,From,Pickup Lat,Pickup Lon,To,LOS\n";
    private static final String LIST = HEADER + """
            7-A,2027-03-15,07:10,08:00,Jürgen Probe,Große Gasse 2,49.5,11.25,Clinic,WC
            7-B,2027-03-15,,,Jürgen Probe,Clinic,,,Große Gasse 2,WC
            """;

    @Test
    void readsEachField() {
        assertThat(read(LIST).trips())
                .extracting(
                        Trip::id, Trip::pickupTime, Trip::appointmentTime, Trip::pickup, Trip::dropoff, Trip::willCall)
                .containsExactly(
                        tuple(
                                "7-A",
                                LocalTime.of(7, 10),
                                LocalTime.of(8, 0),
                                new Place("Große Gasse 2", 49.5, 11.25),
                                new Place("Clinic", null, null),
                                false),
                        tuple(
                                "7-B",
                                null,
                                null,
                                new Place("Clinic", null, null),
                                new Place("Große Gasse 2", null, null),
                                true));
        assertThat(read(LIST).trips())
                .extracting(Trip::date, Trip::patient, Trip::mobility)
                .containsOnly(tuple(LocalDate.of(2027, 3, 15), "Jürgen Probe", Mobility.WHEELCHAIR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"us-broker.csv", "german-spreadsheet.csv"})
    void theSharedManifestsReadAlike(String name) throws IOException {
        Path folder = Path.of("../../shared/manifests");
        assumeTrue(Files.isDirectory(folder), "There is no ../shared folder beside the repository.");
        Manifest manifest = read(Files.readAllBytes(folder.resolve(name)));
        assertThat(manifest.problems()).isEmpty();
        assertThat(manifest.trips())
                .hasSize(5)
                .isEqualTo(read(Files.readString(folder.resolve("clean.csv"))).trips());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "IBM850",
                "x-MacRoman"
            })
    void detectsTheEncoding(String encoding) {
        assertThat(read(LIST.getBytes(Charset.forName(encoding))).trips())
                .isEqualTo(read(LIST).trips());
    }

    static Stream<String> spellings() {
        return Stream.of(
                "\uFEFF" + LIST.replace("\n", "\r\n"),
                LIST.replace(',', '\t'),
                LIST.replace(",", " | "),
                LIST.replace(',', ';').replace('.', ','),
                "sep=;\n" + LIST.replace(',', ';'),
                LIST.replace(HEADER, HEADER.toUpperCase(Locale.ROOT)).replace("WC", "wheelchair"),
                "Trips for Monday, printed at noon\n\n" + LIST.replace("\n", "\n,,,\n\n"),
                LIST.replace("7-B", HEADER + "7-B"),
                LIST.replace("\n", ",,\n").strip(),
                LIST.replace(",,,Jü", ",00:00,N/A,Jü").replace("Clinic,,,", "Clinic,0,0,"),
                LIST.replace(
                        HEADER,
                        ",,,,,Pickup,,,Dropoff,\nTrip ID,Date,PU Time,Appt Time,Patient,Address,Lat,Lon,Address,LOS\n"),
                LIST.replace(HEADER, "Trip ID,Date,PU Time,Appt Time,Patient,Address,Lat,Lon,Address,LOS\n"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void ordinarySpellingsReadAlike(String text) {
        assertThat(read(text).problems()).isEmpty();
        assertThat(read(text).trips()).isEqualTo(read(LIST).trips());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3/15/2027",
                "15/03/2027",
                "3/15/27",
                "15.03.2027",
                "2027/3/15",
                "20270315",
                "46461",
                "15-Mar-27",
                "\"Monday, March 15, 2027\"",
                "15. März 2027",
                "2027-03-15 00:00:00"
            })
    void readsDates(String date) {
        assertThat(read(LIST.replace("2027-03-15", date)).trips())
                .isEqualTo(read(LIST).trips());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7:10",
                "7:10 AM",
                "7:10a",
                "0710",
                "710",
                "07:10:00",
                "7.10 Uhr",
                "0.298611111",
                "2027-03-15T07:10:00",
                "3/15/2027 7:10 AM",
                "46461.2986111"
            })
    void readsTimes(String time) {
        assertThat(read(LIST.replace("07:10", time)).trips())
                .isEqualTo(read(LIST).trips());
    }

    @Test
    void asksAboutAnAmbiguousDate() {
        String text = LIST.replace("2027-03-15", "03/04/2027");
        Manifest asked = read(text);
        assertThat(asked.dateOrderNeeded()).isTrue();
        assertThat(asked.problems()).extracting(Problem::row, Problem::column).containsExactly(tuple(2, "Date"));
        assertThat(asked.trips()).extracting(Trip::date).containsOnlyNulls();
        assertThat(read(text.getBytes(UTF_8), new Choices(null, List.of(), DateOrder.DAY_FIRST))
                        .trips())
                .extracting(Trip::date)
                .containsOnly(LocalDate.of(2027, 4, 3));
        assertThat(read(text.replace("7-B,03/04", "7-B,03/24")).trips().get(0).date())
                .isEqualTo(LocalDate.of(2027, 3, 4));
    }

    @Test
    void namesEachProblemByRowAndColumnAndKeepsTheGoodRows() {
        Manifest manifest = read(LIST + """

                8,2027-02-30,25:00,,P,A,,,B,Hovercraft
                7-A,2027-03-15,08:00,,P,A,,,B,WC
                9,2027-03-15,08:00,,P,Gasse 2, Town,,,B,WC
                10,2027-03-15,09:00,08:00,P,A,,,B,WC
                11,2027-03-15,08:00,,P,A,49""");
        assertThat(manifest.trips()).isEqualTo(read(LIST).trips());
        assertThat(manifest.problems())
                .extracting(Problem::row, Problem::column)
                .containsExactly(
                        tuple(5, "Date"),
                        tuple(5, "PU Time"),
                        tuple(5, "LOS"),
                        tuple(6, "Trip ID"),
                        tuple(7, null),
                        tuple(8, null),
                        tuple(9, "Pickup Lat"));
        assertThat(manifest.problems().get(1).message())
                .isEqualTo("\"25:00\" is not a time. Write it as 8:05, 8:05 AM or 0805.");
    }

    @Test
    void unknownHeadersCanBeRemapped() {
        byte[] file = "Wann,Woher,Wohin,Kasse\n8:00,A,B,X123\n".getBytes(UTF_8);
        assertThat(read(file).problems()).hasSize(3);
        Manifest manifest = read(
                file, new Choices(List.of("PICKUP_TIME", "PICKUP_ADDRESS", "DROPOFF_ADDRESS", ""), List.of(), null));
        assertThat(manifest.trips()).extracting(Trip::pickupTime).containsExactly(LocalTime.of(8, 0));
        assertThat(manifest.notes()).contains("No column gives the date.", "No column gives the patient's name.");
        assertThat(manifest.toString()).doesNotContain("X123");
    }

    @Test
    void joinsNamesAndAddressesAndAddsReturns() {
        List<Trip> trips = read("""
                Ride ID,First Name,Last Name,Birth Date,Appt Time,Origin,City,Destination,City,Return Time,Status
                1-A,Erika,Muster,1950-01-02,9:00 AM,Weg 1,Fürth,Clinic,Erlangen,1:30 PM,New
                2,Max,Muster,1951-01-02,12:15 PM,Weg 2,Fürth,Clinic,Erlangen,Will call,Cancelled
                """).trips();
        assertThat(trips)
                .extracting(
                        Trip::id,
                        Trip::patient,
                        trip -> trip.pickup().address(),
                        Trip::pickupTime,
                        Trip::willCall,
                        Trip::cancelled)
                .containsExactly(
                        tuple("1-A", "Erika Muster", "Weg 1, Fürth", null, false, false),
                        tuple("2", "Max Muster", "Weg 2, Fürth", null, false, true),
                        tuple("1-B", "Erika Muster", "Clinic, Erlangen", LocalTime.of(13, 30), false, false),
                        tuple("2-B", "Max Muster", "Clinic, Erlangen", null, true, true));
        assertThat(trips.toString()).doesNotContain("1950");
    }

    @Test
    void refusesWhatIsNoList() {
        assertThatThrownBy(() -> read("\n\n")).hasMessage("The file is empty.");
        assertThatThrownBy(() -> read(LIST + "8,2027-03-15,\"07")).hasMessageContaining("Row 4 opens a quotation mark");
        assertThatThrownBy(() -> read("sep=\"\n" + LIST))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("quotation mark");
        assertThatThrownBy(() -> read("%PDF\u0001\u0002")).hasMessageContaining("neither a CSV nor an XLSX");
        assertThatThrownBy(() -> read(HEADER + "1,2\n".repeat(100_000))).hasMessageContaining("more than 2000 trips");
        byte[] damaged = (LIST + "x").getBytes(UTF_8);
        damaged[damaged.length - 1] = (byte) 0xFC;
        assertThatThrownBy(() -> read(damaged)).hasMessageContaining("Line 4 is not valid UTF-8");
    }
}
