package org.gammafold.demo.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gammafold.demo.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCsvTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1           | '=1+1
            +49 911        | '+49 911
            -2             | '-2
            @SUM(A1)       | '@SUM(A1)
            a;=1+1         | a;'=1+1
            Anne-Marie "A" | Anne-Marie "A"
            <script>       | <script>
            """)
    void textStaysText(String text, String exported) throws IOException {
        var stop = new Stop(
                Examples.with(Examples.trip("1", "23:40", null), "patient", text),
                1400,
                1420,
                1445,
                1445,
                1430,
                1460,
                1450,
                0,
                0.974,
                false);
        var plan = new Plan(
                PlanKind.ROBUST,
                Examples.DATE,
                1,
                2,
                null,
                "",
                new Figures(1, 1, 1, 0, 0, 0, 0.0),
                List.of(new Route(Examples.van("Van"), List.of(stop), 1460)),
                List.of(new Plan.Unserved(text, "No vehicle.")),
                List.of("3"),
                List.of(),
                null,
                false,
                List.of());

        List<CSVRecord> rows = CSVParser.parse(PlanCsv.write(plan).substring(1), CSVFormat.EXCEL)
                .getRecords();

        assertThat(rows.get(1))
                .containsExactly(
                        "Van",
                        "1",
                        "2027-03-15",
                        "23:20",
                        "23:40",
                        "00:05 +1",
                        "",
                        "23:50",
                        "00:20 +1",
                        "97",
                        exported,
                        "AMBULATORY",
                        "Home",
                        "Clinic",
                        "");
        assertThat(rows.get(2)).startsWith("", exported).endsWith("Not served. No vehicle.");
        assertThat(rows).hasSize(4).extracting(CSVRecord::size).containsOnly(15);
    }
}
