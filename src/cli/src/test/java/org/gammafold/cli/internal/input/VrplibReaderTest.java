package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibReaderTest extends Samples {

    private static final String MATRIX = "0 7 8\n1 0\n9.99 2 3 0";
    private static final String CLEAN = """
            NAME : three
            TYPE : VRPTW
            DIMENSION : 3
            CAPACITY: 20
            SERVICE_TIME : 5
            EDGE_WEIGHT_TYPE : EXPLICIT
            EDGE_WEIGHT_FORMAT : FULL_MATRIX
            TIME_WINDOW_SECTION
            1 0 100
            3 30 40
            2 10 20
            EDGE_WEIGHT_SECTION
            %s
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            3 6 8
            DEMAND_SECTION
            1 0
            2 4
            3 6
            DEPOT_SECTION
            1
            -1
            EOF
            """.formatted(MATRIX);

    @Test
    void anExplicitMatrixOverridesTheCoordinates() {
        for (String text :
                new String[] {CLEAN, CLEAN.toLowerCase(Locale.ROOT).replace(' ', '\t'), CLEAN.replace(" :", "")}) {
            RoutingInstance instance = RoutingInstance.read(file(text));

            assertThat(instance.travel().between(0, 1)).isEqualTo(700);
            assertThat(instance.travel().between(1, 0)).isEqualTo(100);
            assertThat(instance.travel().between(1, 2)).isEqualTo(999);
            assertThat(instance.vehicles()).isEqualTo(2);
            assertThat(instance.nodes()).extracting(Node::ready).containsExactly(0L, 1000L, 3000L);
            assertThat(instance.nodes()).extracting(Node::service).containsExactly(0L, 500L, 500L);
            assertThat(instance.nodes()).extracting(Node::demand).containsExactly(0L, 4L, 6L);
        }
    }

    @Test
    void aSectionOverridesTheCommonServiceTime() {
        RoutingInstance instance =
                RoutingInstance.read(file(CLEAN.replace("EOF", "SERVICE_TIME_SECTION\n1 0\n2 1\n3 2")));

        assertThat(instance.nodes()).extracting(Node::service).containsExactly(0L, 100L, 200L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIMENSION : 3  | DIMENSION : 1000000000 | 3  | past the limit of 100001
            DIMENSION : 3  | DIMENSION : 4          | 12 | after 3 of the 4 rows
            SERVICE_TIME   | DISTANCE               | 5  | not supported
            3 30 40        | 2 30 40                | 11 | occur once
            2 3 0          | 2 3                    | 16 | after 8 of the 9 numbers
            2 3 0          | 2 3 0 4                | 15 | more numbers
            -1             | 2                      | 26 | one depot
            DEMAND_SECTION | NODE_COORD_SECTION     | 20 | given twice
            VRPTW          | PDPTW                  | 2  | TYPE ("PDPTW") stands for rules
            DIMENSION : 3  | DIMENSION : 2          | 11 | more rows than the 2
            9.99           | 9.123456789012         | 15 | add --decimals 7
            FULL_MATRIX    | FUNCTION               | 7  | not supported
            """)
    void namesTheLineOfAFault(String right, String wrong, int line, String message) {
        assertRefused(RoutingInstance::read, CLEAN.replace(right, wrong), line, message);
    }

    @Test
    void refusesAFileThatIsCutOffAtAnyLineBeforeItsDepot() {
        for (int lines = 2; lines < 23; lines++) {
            String start = String.join("\n", CLEAN.lines().limit(lines).toList());
            assertRefused(RoutingInstance::read, start, lines, "cut off");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_ROW, 12 13 14 23 24 34",
        "UPPER_COL, 12 13 23 14 24 34",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0"
    })
    void takesItsKeysAfterTheMatrix(String format, String numbers) {
        Travel travel = RoutingInstance.read(
                        file("EDGE_WEIGHT_SECTION\n%s\nEDGE_WEIGHT_FORMAT: %s\nDIMENSION: 4 (with the depot)"
                                .formatted(numbers, format)))
                .travel();

        for (int high = 2; high <= 4; high++) {
            for (int low = 1; low < high; low++) {
                assertThat(travel.between(low - 1, high - 1))
                        .isEqualTo(travel.between(high - 1, low - 1))
                        .isEqualTo(100L * low + 10L * high);
            }
        }
    }

    @Test
    void refusesATourWithAFleet() {
        assertRefused(RoutingInstance::read, CLEAN.replace("VRPTW", "TSPTW\nVEHICLES : 2"), 3, "asks for one tour");
    }

    @Test
    void readsThirtyThousandStopsAndFindsTheirLongestLeg() {
        var text = new StringBuilder("DIMENSION : 30000\nNODE_COORD_SECTION\n");
        for (int node = 0; node < 30_000; node++) {
            text.append(node + 1)
                    .append(' ')
                    .append(4 * (node % 300))
                    .append(' ')
                    .append(node / 300 * 3)
                    .append('\n');
        }

        RoutingInstance instance = RoutingInstance.read(file(text.toString()));

        assertThat(instance.travel().longest(30_000)).isEqualTo((long) (10 * Math.hypot(4 * 299, 3 * 99)));
        assertThat(instance.travel().longest(3)).isEqualTo(80);
    }

    @Test
    void readsAPublishedInstanceAsItsSolomonTwin() {
        Path data = Path.of("../../../shared/data");
        assumeTrue(Files.isDirectory(data), "The benchmark instances are not in ../shared.");

        RoutingInstance vrplib = RoutingInstance.read(data.resolve("vrplib/C1_10_1.vrp"));
        RoutingInstance solomon = RoutingInstance.read(data.resolve("homberger/C1_10_1.txt"));

        assertThat(vrplib.nodes()).hasSize(1001).isEqualTo(solomon.nodes());
        assertThat(vrplib.capacity()).isEqualTo(solomon.capacity());
        assertThat(vrplib.vehicles()).isEqualTo(solomon.vehicles());
    }
}
