package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolomonReaderTest extends Samples {

    private static final String CLEAN = """
            Zürich 2
            VEHICLE
            NUMBER CAPACITY
            3 50
            CUSTOMER
            CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME
            0 0 0 0 0 200 0
            1 1 1 10 20 30.5 10
            2 -0.3 0.4 15 0 90 10
            """;

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(" ", "\t"),
                CLEAN.replace(" ", "\u00a0"),
                CLEAN.replace(" ", ","),
                CLEAN.replace(" ", ";").replace("\n", ";\n;;;\n"),
                CLEAN.replace("\n", " \n\n"),
                CLEAN.toLowerCase(Locale.ROOT),
                CLEAN.substring(CLEAN.indexOf("VEHICLE")),
                CLEAN.strip(),
                "\ufeff" + CLEAN + "EOF\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsOrdinarySpellingsAlike(String text) {
        assertClean(RoutingInstance.read(file(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32", "X-UTF-32LE-BOM", "windows-1252"})
    void readsOtherEncodings(String charset) {
        assertClean(RoutingInstance.read(file(CLEAN, Charset.forName(charset))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 90 10     | 0 90         | 9 | Expected 7 values
            15 0 90 10  | 15 0 90 1    | 9 | cut off
            20 30.5     | 2O 30.5      | 8 | ready time ("2O") is not a number
            30.5        | 30,5         | 8 | has a comma
            30.5        | 30.1234567891 | 8 | 9 decimals at most
            30.5        | 19           | 8 | before the ready time
            1 1 1 10    | 1 1 1 -10    | 8 | must be 0 or more
            2 -0.3      | 3 -0.3       | 9 | should be 2
            0 0 0 0 0   | O 0 0 0 0    | 7 | is not a number
            3 50        | 1000000000 9 | 4 | past the limit of 1000000
            """)
    void namesTheLineOfAFault(String right, String wrong, int line, String message) {
        assertRefused(RoutingInstance::read, CLEAN.replace(right, wrong).strip(), line, message);
    }

    @Test
    void refusesWhatIsNoRoutingFile() {
        assertRefused(RoutingInstance::read, CLEAN.substring(0, CLEAN.indexOf("0 0 0")), 6, "cut off");
        assertRefused(RoutingInstance::read, "2\n0 1\n1 0\n", 1, "not the start of a routing file");
        assertThatThrownBy(() -> RoutingInstance.read(file("\n \n"))).hasMessageContaining("is empty");
        assertThatThrownBy(() -> RoutingInstance.read(file("PK\u0003\u0004"))).hasMessageContaining("workbook");
        assertThatThrownBy(() -> RoutingInstance.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> RoutingInstance.read(folder.resolve("absent")))
                .hasMessageContaining("There is no file");
    }

    @Test
    void truncatesDistancesWithoutRoundingErrors() {
        var instance = RoutingInstance.read(
                file(CLEAN.replace("1 1 1 10", "1 0.3 0 10").replace("-0.3 0.4", "0.1 0")));

        assertThat(10 * (0.3 - 0.1)).isLessThan(2);
        assertThat(instance.travel().between(1, 2)).isEqualTo(2);
    }

    @Test
    void finerTimesAreKeptAndLeaveTheDistancesAsTheyWere() {
        var instance = RoutingInstance.read(file(CLEAN.replace("30.5", "30.55")));

        assertThat(instance.unit().show(instance.nodes().get(1).due())).isEqualByComparingTo("30.55");
        assertThat(instance.unit().show(instance.travel().between(0, 1))).isEqualByComparingTo("1.4");
    }

    private static void assertClean(RoutingInstance instance) {
        assertThat(instance.vehicles()).isEqualTo(3);
        assertThat(instance.capacity()).isEqualTo(50);
        assertThat(instance.customers()).isEqualTo(2);
        assertThat(instance.nodes().get(1)).isEqualTo(new Node(BigDecimal.ONE, BigDecimal.ONE, 10, 200, 305, 100));
        assertThat(instance.travel().between(0, 1)).isEqualTo(14);
        assertThat(instance.travel().between(2, 0)).isEqualTo(5);
    }
}
