package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;

/** A dispatcher's day in Chromium. */
class PageIT {

    private static final String MARKUP = "<script>alert(1)</script><img src=x>";
    private static final String LIST = """
            Trip #;Date;PU Time;Appt Time;Wer;From;From Lat;From Lon;To;To Lat;To Lon;LOS
            1-A;03/04/2027;07:10;08:00;%s;Weg 1, Ort <img src=x>;49,58;11,01;Clinic;49,60;11,01;WC
            1-B;03/04/2027;;;%s;Clinic;;;Weg 1, Ort <img src=x>;;;WC
            2-A;03/04/2027;;13:30;=1+1;Weg 2;;;Clinic;;;AMB
            3-A;03/04/2027;15:00;;Patient C;Clinic;;;Weg 3;49,48;10,98;STR
            4-A;03/04/2027;soon;;Patient D;Clinic;;;Weg 3;;;AMB
            """.formatted(MARKUP, MARKUP);

    @TempDir
    Path folder;

    @Test
    void fromImportToPrint() throws Exception {
        try (var browser = new Browser();
                var app = new App(folder, Map.of())) {
            browser.driver.get(app.url("/"));
            browser.awaitText("#comparison", "60 trips and 12 vehicles");
            app.send(
                            "PUT",
                            "/api/fleet",
                            "{\"vehicles\": " + app.get(app.sample(60)).ok().at("/day/vehicles") + "}")
                    .ok();
            importList(browser);
            String day = "/api/days/" + browser.driver.getCurrentUrl().replaceFirst(".*#", "");
            planAndChangeGamma(browser);
            editBesideAColleague(browser, app, day);
            replan(browser);
            assertThat(app.get(day + "/plans/robust/csv").text()).contains("\"'=1+1\"", MARKUP);
            assertThat(browser.count("main img, main script, dialog img")).isZero();

            browser.driver.manage().window().setSize(new Dimension(768, 1024));
            App.await(() -> Boolean.TRUE.equals(browser.driver.executeScript(
                    "return innerWidth <= 768 && document.documentElement.scrollWidth <= innerWidth")));
            assertThat(browser.errors()).allMatch(error -> error.contains("412"));
            print(browser);
            assertThat(app.log()).doesNotContain("Weg ", "Patient ", "Incident");
        }
    }

    private void importList(Browser browser) throws Exception {
        browser.press("Import trips");
        browser.type(
                "input[type=file]",
                Files.writeString(folder.resolve("list.csv"), LIST).toString());
        browser.awaitText("#import-problems", "6PU Time\"soon\" is not a time");
        browser.press("Import");
        browser.awaitText("dialog .error", "day or the month first");
        browser.set("#import-dateOrder", "DAY_FIRST");
        browser.awaitText("dialog", "A new day, 2027-04-03 (4 trips)");
        browser.set("#column-4", "PATIENT");
        browser.awaitText("dialog", MARKUP);
        assertThat(browser.count("dialog img, dialog script")).isZero();
        browser.confirm("Import");
        browser.awaitText("#view-trips", MARKUP);

        browser.awaitText("#warnings", "1 address is not on the map");
        browser.press("Place on the map");
        browser.press("Use the map’s centre");
        browser.confirm("Save position");
        browser.press("Dismiss row 6");
        App.await(() -> browser.text("#warnings").isEmpty());
    }

    private static void planAndChangeGamma(Browser browser) {
        browser.press("Plan the day");
        browser.awaitText("#comparison", "Padded");
        browser.awaitIdle();
        assertThat(browser.text("#comparison"))
                .contains("late trips a day", "Ordinary", "Γ = 2", "straight-line estimates", "3 of 3");
        assertThat(browser.count("#timeline-ORDINARY button")).isEqualTo(3);

        browser.type("#gamma", Keys.ARROW_RIGHT);
        assertThat(browser.text("#gamma-words")).startsWith("Holds up if any 3 things go wrong");
        browser.press("Plan the day");
        browser.awaitText("#comparison", "Γ = 3");
        browser.press("Verify");
        browser.awaitText("#verdict", "Proven optimal");
        browser.press("Chart each Γ");
        browser.awaitText("#tradeoff", "Suggested: Γ =");

        browser.type("#timeline-ROBUST button[tabindex='0']", Keys.ARROW_RIGHT, Keys.ENTER);
        browser.awaitText("dialog", "of simulated days");
        browser.confirm("Close");
    }

    /** A colleague's change to another part of the day is kept, and one to the same trip is not overwritten. */
    private static void editBesideAColleague(Browser browser, App app, String day) throws Exception {
        browser.press("Trips (4)");
        browser.press("Edit 2-A");
        browser.set("[name=pinnedVehicle]", "Van 9");
        app.send(
                        "PATCH",
                        day,
                        "{\"name\": \"Renamed\"}",
                        "If-Match",
                        app.get(day).ok().get("version").asText())
                .ok();
        browser.confirm("Save");
        assertThat(app.get(day).text()).contains("Renamed", "\"pinnedVehicle\":\"Van 9\"");

        browser.press("Edit 3-A");
        browser.type("[name=notes]", "Mine");
        var stored = app.get(day).ok();
        String theirs = stored.at("/day/trips/3").toString().replace("\"notes\":\"\"", "\"notes\":\"Theirs\"");
        app.send(
                        "PATCH",
                        day,
                        "{\"trips\": [" + theirs + "]}",
                        "If-Match",
                        stored.get("version").asText())
                .ok();
        browser.press("Save");
        browser.awaitText("dialog .error", "Somebody else");
        browser.press("Close");
        App.await(() -> browser.count("dialog") == 0);
        assertThat(app.get(day).text()).contains("Theirs").doesNotContain("Mine");
    }

    private static void replan(Browser browser) {
        browser.press("Cancel 3-A");
        browser.awaitText("#view-trips", "Cancelled");
        browser.press("Add trip");
        Map.of("id", "5-A", "patient", "Patient E", "pickup", "Weg 2", "dropoff", "Clinic")
                .forEach((name, text) -> browser.type("dialog [name=" + name + "]", text));
        browser.set("[name=pickupTime]", "14:30");
        browser.confirm("Save");
        browser.press("Call in 1-B");
        browser.set("[name=calledAt]", "11:00");
        browser.confirm("Call in");
        browser.awaitText("#warnings", "has changed");

        browser.press("Replan");
        browser.press("Plan");
        browser.awaitText("#comparison", "Replanned from 11:00");
        browser.awaitIdle();
        assertThat(browser.text("#timeline-ROBUST button.assumed")).isEqualTo("?1-A");
        assertThat(browser.text("#timeline-ROBUST")).contains("1-B", "5-A").doesNotContain("3-A");
        assertThat(browser.text("#timeline-ROBUST [aria-label='Van 9']")).contains("2-A");
    }

    private static void print(Browser browser) {

        int vehicles = browser.count("#timeline-ROBUST .lane:has(button)");
        browser.openSheets();
        assertThat(browser.text("#sheets")).contains(MARKUP, "=1+1", "Van 9 · 2027-04-03");
        assertThat(browser.count("main img, main script")).isZero();
        assertThat(browser.printedPages()).as("one page for each driver").isEqualTo(vehicles);
    }
}
