package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.store.StoredJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A day of shared rides, records, a no-show, a late call, a breakdown and a move by hand, in Chromium. */
class WorkingDayIT {

    @TempDir
    Path folder;

    private static Trip back(String id, String time, boolean willCall) {
        return Examples.with(
                Examples.trip(id, time, null),
                "pickup",
                Examples.CLINIC,
                "dropoff",
                Examples.HOME,
                "willCall",
                willCall);
    }

    private static String monday() {
        List<Vehicle> vans = Stream.of("Van 1", "Van 2", "Van 3")
                .map(id -> Examples.with(
                        Examples.van(id),
                        "places",
                        new Vehicle.Places(3, 1),
                        "driverBreak",
                        new Vehicle.Break(LocalTime.of(11, 0), LocalTime.of(13, 0), 30)))
                .toList();
        Day day = Examples.day(
                vans,
                Examples.with(Examples.trip("1-A", null, "09:00"), "pinnedVehicle", "Van 1"),
                Examples.trip("2-A", null, "09:00"),
                Examples.trip("3-A", "10:00", null),
                back("1-B", "11:00", true),
                Examples.with(back("2-B", "14:00", false), "pinnedVehicle", "Van 1"),
                back("3-B", "15:00", false),
                Examples.trip("4-A", "16:00", null));
        return StoredJson.write(day).replaceAll("(\\d\\d:\\d\\d):00", "$1").replace("2027-03-15", "2021-03-15");
    }

    @Test
    void fromTheMorningsPlanToTheEvening() throws Exception {
        try (var browser = new Browser();
                var app = new App(folder, Map.of())) {
            String day = "/api/days/"
                    + app.send("POST", "/api/days", monday()).ok().get("id").asText();
            browser.driver.get(app.url("/"));
            browser.press("Plan the day");
            browser.awaitText("#comparison", "Padded");
            browser.awaitIdle();
            morning(browser);
            afternoon(browser);
            assertThat(app.get(day + "/plans/robust/csv?calls=true").text())
                    .contains("\"PICKUP\",\"RECORDED\"", "\"IN_VAIN\"");

            browser.press("Settings");
            browser.press("Learn from recorded days");
            browser.awaitText("dialog", "from 1 shift on 1 day");
            browser.confirm("OK");
            assertThat(browser.errors()).isEmpty();
            browser.press("Plan");
            browser.openSheets();
            assertThat(browser.text("#sheets"))
                    .containsSubsequence("Van 1", "Pick up", "Pick up", "Drop off", "Drop off")
                    .contains("Changed: ");
            browser.look("sheets");
            assertThat(app.log()).doesNotContain("Incident");
        }
    }

    private static void record(Browser browser, String time, String button, String status) {
        browser.set("#from", time);
        browser.press(button);
        browser.awaitText("#view-dispatch", status + " " + time);
    }

    private static void replan(Browser browser, String time) {
        browser.set("#from", time);
        browser.press("Replan");
        browser.awaitText("#changes", "Replanned from " + time);
        browser.awaitIdle();
        assertThat(browser.focused()).isEqualTo("Replan");
    }

    private static void morning(Browser browser) throws IOException {
        browser.press("Dispatch");
        record(browser, "07:50", "Set off 1-A", "Set off");
        assertThat(browser.focused()).isEqualTo("Picked up 1-A");
        record(browser, "07:55", "Picked up 1-A", "Picked up");
        record(browser, "07:56", "Dropped off 1-A", "Dropped off");
        browser.press("Undo 1-A");
        browser.awaitText("#view-dispatch", "Picked up 07:55");
        record(browser, "07:59", "Picked up 2-A", "Picked up");
        replan(browser, "08:00");
        record(browser, "08:25", "Dropped off 1-A", "Dropped off");
        record(browser, "08:29", "Dropped off 2-A", "Dropped off");

        browser.set("#from", "10:10");
        browser.press("No-show 3-A");
        assertThat(browser.driver.switchTo().alert().getText()).isEqualTo("Cancel the return 3-B as well?");
        browser.driver.switchTo().alert().accept();
        browser.awaitText("#view-dispatch", "No-show 10:10");
        replan(browser, "10:15");
        assertThat(browser.text("#changes")).contains("3-B at 15:00 is off");
    }

    private static void afternoon(Browser browser) throws IOException {
        browser.press("Trips (7)");
        browser.press("Call in 1-B");
        browser.set("[name=calledAt]", "12:30");
        browser.confirm("Call in");
        App.await(() -> browser.focused().equals("Change call 1-B"));
        replan(browser, "12:30");
        assertThat(browser.text("#changes")).containsPattern("1-B .*1[23]:\\d\\d");
        browser.look("trips");

        browser.press("Dispatch");
        browser.set("#from", "13:50");
        browser.press("Out of service Van 1");
        browser.confirm("Take out of service");
        App.await(() -> browser.focused().equals("Back in service Van 1"));
        replan(browser, "13:50");
        assertThat(browser.text("#changes")).contains("2-B at 14:00 goes to Van");
        assertThat(browser.text("#view-dispatch")).contains("Assumed as planned");
        browser.look("dispatch");

        browser.press("Move 4-A");
        browser.set("[name=vehicle]", "Van 3");
        browser.awaitText("#move-effect", "Lateness in the worst case");
        browser.look("move");
        browser.confirm("Move");
        browser.awaitText("#view-dispatch [aria-label='Van 3']", "4-A");
        App.await(() -> browser.focused().equals("Move 4-A"));
        browser.press("Plan");
        browser.drag("#ROBUST-4-A", "#timeline-ROBUST [aria-label='Van 2']");
        browser.awaitText("#move-effect", "VehicleVan 3Van 2");
        browser.confirm("Move");
        browser.awaitText("#changes", "4-A at 16:00 goes to Van 2");
        assertThat(browser.text("#comparison")).contains("5 of 5");
        browser.look("plan");
    }
}
