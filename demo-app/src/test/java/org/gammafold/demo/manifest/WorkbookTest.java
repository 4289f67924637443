package org.gammafold.demo.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.gammafold.demo.manifest.Lists.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gammafold.demo.day.Trip;
import org.junit.jupiter.api.Test;

class WorkbookTest {

    private static byte[] workbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Daily report");
            Worksheet sheet = workbook.newWorksheet("Trips");
            List<String> headers = List.of(
                    "Trip #",
                    "Trip Date",
                    "PU Time",
                    "Appt Time",
                    "Member Name",
                    "Origin",
                    "Origin Lat",
                    "Origin Lon",
                    "Destination",
                    "Will Call");
            for (int column = 0; column < headers.size(); column++) {
                sheet.value(1, column, headers.get(column));
            }
            sheet.value(3, 0, 123400);
            sheet.value(3, 1, LocalDate.of(2027, 3, 4));
            sheet.style(3, 1).format("m/d/yyyy").set();
            sheet.value(3, 2, 430 / 1440.0 - 1e-9);
            sheet.style(3, 2).format("h:mm AM/PM").set();
            sheet.value(3, 3, 805);
            sheet.value(3, 4, "=1+1");
            sheet.value(3, 5, "Weg 1");
            sheet.value(3, 6, 49.581100000000006);
            sheet.value(3, 7, 11);
            sheet.value(3, 8, "Clinic");
            sheet.value(3, 9, false);
            sheet.value(4, 0, "late");
            sheet.value(4, 2, "soon");
        }
        return bytes.toByteArray();
    }

    @Test
    void typedCellsReadLikeTheirText() throws IOException {
        Manifest manifest = read(workbook());
        Manifest text = read(
                "id,date,pickup time,appointment,patient,from,from lat,from lon,to,will call\n123400,2027-03-04,7:10,8:05,=1+1,Weg 1,49.5811,11,Clinic\n");
        assertThat(manifest.trips()).hasSize(1).isEqualTo(text.trips());
        assertThat(manifest.problems()).extracting(Manifest.Problem::row).containsOnly(5);
    }

    @Test
    void refusesOneThatIsCutOff() throws IOException {
        byte[] half = Arrays.copyOf(workbook(), 1500);
        assertThatThrownBy(() -> read(half)).hasMessageContaining("cut off");
    }

    @Test
    void refusesOneThatUnpacksPastTheLimit() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 100; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("unpacks to more than 100 MB");
    }

    @Test
    void readsCellsOfIsoDates() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes);
                var original = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setByteArray(workbook())
                        .get()) {
            for (var entry : Collections.list(original.getEntries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(new String(original.getInputStream(entry).readAllBytes(), UTF_8)
                        .replaceFirst("<c r=\"B4\".*?</c>", "<c r=\"B4\" t=\"d\"><v>2027-03-05T00:00:00</v></c>")
                        .replaceFirst("<c r=\"C4\".*?</c>", "<c r=\"C4\" t=\"d\"><v>1899-12-30T07:20:00</v></c>")
                        .getBytes(UTF_8));
            }
        }

        assertThat(read(bytes.toByteArray()).trips())
                .extracting(Trip::date, Trip::pickupTime)
                .containsExactly(tuple(LocalDate.of(2027, 3, 5), LocalTime.of(7, 20)));
    }
}
