package org.gammafold.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static List<String> lines(LineDecoder decoder) throws IOException {
        var lines = new ArrayList<String>();
        for (String line = decoder.next(); line != null; line = decoder.next()) {
            lines.add(line);
        }
        return lines;
    }

    private static LineDecoder decoder(byte[] bytes) throws IOException {
        return new LineDecoder(new ByteArrayInputStream(bytes), null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "x-UTF-16LE-BOM",
                "UTF-32BE",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "IBM850",
                "x-MacRoman"
            })
    void detectsTheEncoding(String encoding) throws IOException {
        LineDecoder decoder = decoder("name\r\r\nJürgen, Große Gasse\r\n\u001A".getBytes(Charset.forName(encoding)));
        assertThat(lines(decoder)).startsWith("name", "Jürgen, Große Gasse");
        assertThat(decoder.firstDamagedLine()).isEmpty();
        assertThat(decoder.endsWithBreak()).isTrue();
    }

    @Test
    void aCodePageMayShowOnlyLateInALongText() throws IOException {
        LineDecoder decoder = decoder(("plain\n".repeat(50_000) + "Süd").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(lines(decoder)).endsWith("Süd");
        assertThat(decoder.charset().name()).isEqualTo("windows-1252");
        assertThat(decoder.firstDamagedLine()).isEmpty();
    }

    @Test
    void namesTheFirstLineInAnotherEncoding() throws IOException {
        byte[] mixed = "Süd\nFürth\nS?d".getBytes(UTF_8);
        mixed[mixed.length - 2] = (byte) 0xFC;
        LineDecoder decoder = decoder(mixed);
        assertThat(lines(decoder)).containsExactly("Süd", "Fürth", "Süd");
        assertThat(decoder.firstDamagedLine()).hasValue(3);
    }

    @Test
    void aQuotedCellMayHoldTheSeparatorAndALineEnd() {
        assertThat(new Csv(';').cells("a; \"b;", () -> "c\" ;")).hasValue(List.of("a", "b;\nc", ""));
        assertThat(new Csv(';').cells("a;\"b", () -> null)).isEmpty();
        assertThat(Csv.likeliestSeparator(List.of("a;b", "1,5;2,5", "3,5;4,5"))).isEqualTo(';');
        assertThat(Csv.declaredSeparator("sep=\"")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-15T08:00",
                "15.3.27",
                "3/15/2027",
                "20270315",
                "46461",
                "Mo., 15. März 2027",
                "Monday, March 15th, 2027",
                "15-Mar-27"
            })
    void readsADate(String text) {
        assertThat(Dates.parse(text, DateOrder.MONTH_FIRST)).hasValue(LocalDate.of(2027, 3, 15));
        assertThat(Dates.isAmbiguous(text)).isFalse();
    }

    @Test
    void tellsWhatADateShowsOfTheOrder() {
        assertThat(Dates.isAmbiguous("03/04/2027")).isTrue();
        assertThat(Dates.orderShownBy("03/04/2027")).isEmpty();
        assertThat(Dates.orderShownBy("13/04/2027")).hasValue(DateOrder.DAY_FIRST);
        assertThat(Dates.parse("2027-02-30", DateOrder.DAY_FIRST)).isEmpty();
    }
}
