package org.gammafold.demo.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gammafold.demo.Examples.day;
import static org.gammafold.demo.Examples.trip;
import static org.gammafold.demo.Examples.van;
import static org.gammafold.demo.Examples.with;

import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.demo.Examples;
import org.junit.jupiter.api.Test;

class DayEditTest {

    private static DayEdit importing(Trip... trips) {
        return Examples.edit("importedTrips", List.of(trips));
    }

    @Test
    void aListSentAgainIsMatchedByIdAndKeepsTheDispatchersWork() {
        Trip worked = with(
                trip("1", null, null),
                "pinnedVehicle",
                "Van",
                "calledAt",
                "11:00",
                "notes",
                "Ring twice",
                "cleaningMinutes",
                15);
        Day before = day(
                List.of(van("Van")),
                worked,
                trip("2", "08:00", null),
                trip("3", "09:00", null),
                with(trip("4", "09:00", null), "cancelled", true));

        Day after = importing(
                        with(trip("1", null, null), "pickup", new Place("HOME", null, null)),
                        with(trip("2", "08:30", null), "cancelled", true),
                        trip("4", "09:00", null),
                        trip("5", "10:00", null))
                .applyTo(before);

        assertThat(after.trips()).extracting(Trip::id).containsExactly("1", "2", "3", "4", "5");
        assertThat(after.trips().get(0)).isEqualTo(with(worked, "pickup", new Place("HOME", 49.5, 11.0)));
        assertThat(after.trips().get(1).pickupTime()).isEqualTo(LocalTime.of(8, 30));
        assertThat(after.trips())
                .filteredOn(Trip::cancelled)
                .extracting(Trip::id)
                .containsExactly("2", "4");
    }

    @Test
    void aNewAddressDoesNotInheritTheOldCoordinates() {
        Day after = importing(with(trip("1", "08:00", null), "pickup", new Place("Elsewhere", null, null)))
                .applyTo(day(List.of(), trip("1", "08:00", null)));
        assertThat(after.trips().get(0).pickup().located()).isFalse();
    }

    @Test
    void aListOfAnotherDateIsRefusedEvenIfItsIdsMatch() {
        assertThatThrownBy(() -> importing(with(trip("1", "08:00", null), "date", "2027-03-16"))
                        .applyTo(day(List.of(), trip("1", "08:00", null))))
                .hasMessageContaining("Trip 1 is on 2027-03-16, but this day is 2027-03-15");
    }

    @Test
    void placingAnAddressMovesEveryUseOfIt() {
        var edit = Examples.edit("places", List.of(new Place("home.", 48.0, 10.0)));
        Day after = edit.applyTo(day(List.of(van("Van")), trip("1", "08:00", null)));
        assertThat(after.places().distinct()).containsExactly(new Place("Home", 48.0, 10.0), Examples.CLINIC);
    }

    @Test
    void aVehicleWithPinnedTripsCannotBeRemoved() {
        Day day = day(List.of(van("Van")), with(trip("1", "08:00", null), "pinnedVehicle", "Van"));
        assertThatThrownBy(
                        () -> Examples.edit("removedVehicles", List.of("Van")).applyTo(day))
                .hasMessageContaining("Unpin the trip first");
    }

    @Test
    void theLimitOnTripsHoldsAcrossEdits() {
        Day full = day(
                List.of(),
                IntStream.range(0, Limits.TRIPS)
                        .mapToObj(id -> trip("T" + id, "08:00", null))
                        .toArray(Trip[]::new));
        assertThatThrownBy(() -> importing(trip("more", "08:00", null)).applyTo(full))
                .hasMessageContaining("more than 2000 trips");
    }

    @Test
    void aRowThatWasLeftOutStaysUntilItsTripArrives() {
        var rows = List.of(
                new LeftOutRow("list.csv", 2, "1", "", "No time."), new LeftOutRow("list.csv", 3, "2", "", "No time."));
        Day day = Examples.edit("leftOut", rows).applyTo(day(List.of()));

        assertThat(importing(trip("1", "08:00", null)).applyTo(day).leftOut()).containsExactly(rows.get(1));
    }
}
