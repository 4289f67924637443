package org.gammafold.demo.travel;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gammafold.demo.Examples.CLINIC;
import static org.gammafold.demo.Examples.HOME;

import java.util.List;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {

    @Test
    void uploadedTimesComeFirstAndGapsAreEstimated() {
        Matrix matrix = Matrix.read("Minutes\n\nfrom/to;clinic;HOME\nHome;7,2;0\nClinic;0;\n".getBytes(UTF_16));
        var times = new TravelTimes(Stream.of(HOME, CLINIC), matrix, null, Deadline.none());
        assertThat(times.minutes(HOME, CLINIC)).isEqualTo(8);
        // 5.56 km × 1.3, of which 5 at 28 km/h and the rest at 55 km/h.
        assertThat(times.minutes(CLINIC, HOME)).isEqualTo(14);
        assertThat(times.source()).isEqualTo("the uploaded matrix (1 pairs) and straight-line estimates (1 pairs)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,A,B/A,0,x/B,1,0/   | Row 2, column "B": "x" is not a driving time
            ,A,B/A,0,-4/B,1,0/  | "-4" is not a driving time
            ,A,B/A,0,NaN/B,1,0/ | "NaN" is not a driving time
            ,A,B/A,0,1/         | without a row for "B"
            ,A,B/A,0,1/B,1      | Row 3 has 2 cells
            ,A,B/A,0,1/C,1,0/   | Row 3: "C"
            ,A,a/A,0,1/         | column 3
            ,A,B/A,0,1,2/       | Row 2 has 4 cells
            ,A,B/               | has no times
            """)
    void refusesAFaultWithItsPlace(String table, String message) {
        assertThatThrownBy(() -> Matrix.read(table.replace('/', '\n').getBytes(UTF_8)))
                .hasMessageContaining(message);
    }

    @Test
    void aCompleteMatrixNeedsNoCoordinates() {
        List<Place> places = Stream.of("A", "B", "Partly", "Absent")
                .map(name -> new Place(name, null, null))
                .toList();
        Matrix matrix = Matrix.read(",A,B,Partly\nA,0,5,\nB,6,0,\nPartly,1,1,0\n".getBytes(UTF_8));

        var times = new TravelTimes(places.stream(), matrix, null, Deadline.none());

        assertThat(places).filteredOn(times::knows).containsExactly(places.get(0), places.get(1));
        assertThat(times.minutes(places.get(1), places.get(0))).isEqualTo(6);
    }
}
