package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gammafold.demo.travel.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty app and a list without coordinates to printed sheets, in Chromium. */
class FirstDayIT {

    private static final String LIST = """
    Trip Number,Ride Date,Promised Pickup Time,Appt Time,Member's First Name,Member's Last Name,DOB,Phone,Pickup Address,Pickup Address 2,City,Destination,Vehicle Type,Escorts,Oxygen,Status
    1,3/15/2027,7:10 AM,8:00 AM,Ada,Probe,1/22/1950,555-0100,12 Elm St,Apt 14B,Testville,Kidney Ctr,Ambulette,1,Y,New
    2,3/15/2027,soon,,Bo,Muster,1/23/1950,,7 Brich Ln,,Testville,Kidney Center,AMB,,,Reassigned
    3,3/15/2027,9:00 AM,,Cy,Beispiel,1/24/1950,,,,Testville,Kidney Center,AMB,,,New
    """;

    @TempDir
    Path folder;

    @Test
    void fromAListToPrintedSheets() throws Exception {
        String town = Grid.writeXml(folder.resolve("town.osm"), 30).toString();
        try (var browser = new Browser();
                var app = new App(folder, Map.of("DEMO_OSM_FILE", town))) {
            browser.driver.get(app.url("/"));
            browser.awaitText("#comparison", "not yet planned");
            choose(browser, LIST);
            browser.set("#word-MOBILITY-Ambulette", "WHEELCHAIR");
            browser.awaitText("#import-count", "1 trip read");
            browser.press("Mend row 3");
            browser.set("[name=PICKUP_TIME]", "9:30");
            browser.confirm("Use these values");
            browser.awaitText("#import-count", "2 trips read");
            browser.look("import");
            browser.confirm("Import");

            browser.type("dialog [name=base]", "1 Depot Rd, Testville");
            browser.look("fleet");
            browser.confirm("Save the fleet");
            browser.awaitText("#warnings", "1 address is not on the map");
            assertThat(browser.text("#left-out")).contains("Row 4 of list.csv, 3, Cy Beispiel");
            browser.press("Place on the map");
            browser.awaitText("#suggestion", "Is it Birch Lane 5? The map does not have this house number.");
            browser.look("placing");
            browser.confirm("Save position");

            browser.press("Plan the day");
            browser.awaitText("#comparison", "Padded");
            browser.awaitIdle();
            assertThat(browser.text("#comparison")).contains("2 of 2", "the road network");
            App.await(() -> browser.count("#map[data-streets]:not([data-streets='0'])") == 1);
            browser.look("first-plan");

            choose(browser, LIST.replace("3/15/", "3/16/"));
            assertThat(browser.text("#import-count")).as("the remembered word").isEqualTo("1 trip read");
            browser.confirm("Import");
            browser.awaitText("#tabs", "Trips (1)Vehicles (2)");
            browser.press("Plan the day");
            browser.openSheets();
            assertThat(browser.text("#sheets"))
                    .contains("Ada Probe", "555-0100", "Apt 14B", "1 escort", "Oxygen", "Wheelchair");
            assertThat(browser.printedPages()).isEqualTo(1);
            assertThat(browser.requests())
                    .isNotEmpty()
                    .allMatch(url -> url.startsWith(app.url("/")) || url.startsWith("data:"));
            assertThat(browser.errors()).isEmpty();
            assertThat(new String(
                            Files.readAllBytes(folder.resolve("data/gammafold.mv.db")), StandardCharsets.ISO_8859_1))
                    .contains("Ada Probe")
                    .doesNotContain("/1950", "1950-01");
        }
    }

    private void choose(Browser browser, String list) throws IOException {
        browser.press("Import trips");
        browser.type(
                "input[type=file]",
                Files.writeString(folder.resolve("list.csv"), list).toString());
        browser.awaitText("#import-count", "read");
    }
}
