package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gammafold.core.risk.Observation;
import org.gammafold.text.internal.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest extends Samples {

    private static final String THREE_DAYS = "day;planned;actual\n%s;10;3\n%s;10;1\n%s;10;2\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-02-01       | 2026-01-02       | 2026-01-31
            1.2.2026         | 2.1.2026         | 31.01.26
            01/02/2026       | 02/01/2026       | 31/01/2026
            2/1/26           | 1/2/26           | 1/31/26
            Sun, 1 Feb 2026  | January 2, 2026  | 31-Jan-26
            2026-02-01T08:00 | 2026/01/02 00:00 | 2026-01-31 23:59:00
            100              | 9                | 10
            """)
    void sortsTheDaysByDate(String third, String first, String second) {
        assertThat(read(file(THREE_DAYS.formatted(third, first, second))))
                .extracting(Observation::actual)
                .containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void asksWhichComesFirstWhereItMatters() {
        String text = THREE_DAYS.formatted("01/02/2026", "02/01/2026", "03/01/2026");

        assertRefused(HistoryTest::read, text, 2, "--date-order");
        assertThat(History.read(file(text), DateOrder.DAY_FIRST))
                .extracting(Observation::actual)
                .containsExactly(1.0, 2.0, 3.0);
        assertThat(History.read(file(text), DateOrder.MONTH_FIRST))
                .extracting(Observation::actual)
                .containsExactly(3.0, 1.0, 2.0);
    }

    @Test
    void joinsTwoSpellingsOfOneDayAndKeepsNamesInOrder() {
        assertThat(read(file(THREE_DAYS.formatted("2026-01-02", "2.1.2026", "2026-01-02 09:00"))))
                .extracting(Observation::day)
                .containsOnly("2026-01-02");
        assertThat(read(file(THREE_DAYS.formatted("snow", "fog", "Snow"))))
                .extracting(Observation::day)
                .containsExactly("snow", "snow", "fog");
    }

    @Test
    void readsRoutesKindsAndClockDurations() {
        Path file =
                file("Date,Vehicle,Type,Planned,Actual\n1,Süd,Travel,0:20,1:02:30\n", Charset.forName("windows-1252"));

        assertThat(read(file)).containsExactly(new Observation("1", "süd", "travel", 20, 62.5));
    }

    @Test
    void namesTheLineOfAFault() {
        assertRefused(
                HistoryTest::read, THREE_DAYS.formatted("2026-01-02", "2026-02-30", "2026-01-03"), 3, "is not a date");
        assertRefused(HistoryTest::read, "day,planned,actual\n1,20,0:25", 2, "not written like those above");
        assertRefused(HistoryTest::read, "day,planned,actual\n1,20,-3", 2, "must be 0 or more");
    }

    private static List<Observation> read(Path file) {
        return History.read(file, null);
    }
}
