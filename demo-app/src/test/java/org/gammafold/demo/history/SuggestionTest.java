package org.gammafold.demo.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.TripRecord;
import org.junit.jupiter.api.Test;

class SuggestionTest {

    /** Four vans make five trips each. One drive in five takes 40 % longer, and one ride in five 12 minutes. */
    private static Day day(Random random, int number) {
        var trips = new ArrayList<Trip>();
        var records = new ArrayList<TripRecord>();
        for (int trip = 0; trip < 20; trip++) {
            trips.add(Examples.trip("T" + trip, "08:00", null));
            int pickedUp = 480 + (random.nextInt(5) == 0 ? 8 : 0);
            records.add(new TripRecord(
                    "T" + trip,
                    "V" + trip % 4,
                    460,
                    pickedUp,
                    pickedUp + 30 + (random.nextInt(5) == 0 ? 12 : 0),
                    null,
                    new TripRecord.Expected(460, 20, 480, 510)));
        }
        return new Day(
                "Day " + number,
                Examples.DATE,
                Assumptions.USUAL,
                trips,
                IntStream.range(0, 4).mapToObj(van -> Examples.van("V" + van)).toList(),
                List.of(),
                records);
    }

    private static Suggestion after(int days) {
        var random = new Random(1);
        return Suggestion.from(IntStream.range(0, days).mapToObj(number -> day(random, number)));
    }

    @Test
    void findsTheDelaysThatWerePlayed() {
        Suggestion suggestion = after(40);

        assertThat(List.of(suggestion.days(), suggestion.shifts(), suggestion.durations()))
                .containsExactly(40, 160, 1600);
        assertThat(List.of(
                        suggestion.values().slowDrivePercent(),
                        suggestion.values().slowHandoverMinutes()))
                .containsExactly(40, 12);
        assertThat(suggestion.values().mishapPercent()).isBetween(18, 23);
        // Of ten things with a chance of a fifth, at most 3 go wrong in 88 % of the shifts, and at most 4 in 97 %.
        assertThat(suggestion.values().gamma()).isBetween(3, 4);
    }

    @Test
    void suggestsNothingFromTooLittle() {
        assertThat(List.of(after(0), after(4)))
                .containsExactly(new Suggestion(0, 0, 0, null), new Suggestion(4, 16, 160, null));
    }
}
