package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gammafold.demo.Examples;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.store.StoredJson;
import org.gammafold.demo.travel.Grid;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiIT {

    private static final String QUICK = "{\"seconds\": 1}";
    private static final String ENDLESS = "{\"seconds\": 600}";

    private static App app;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        String town = Grid.writeXml(folder.resolve("town.osm"), 30).toString();
        app = new App(folder, Map.of("DEMO_OSM_FILE", town, "DEMO_QUEUE_SIZE", "20", "QUARKUS_GAMMAFOLD_GAMMA", "3"));
    }

    @AfterAll
    static void theLogHasNoPatientDataAndNoFault() {
        app.close();
        assertThat(app.log()).doesNotContain("Patient ", "Musterweg", "Clinic", "Incident", "ERROR", "WARN");
    }

    private static String create(Trip... trips) throws Exception {
        String day = StoredJson.write(Examples.day(List.of(Examples.van("Van")), trips))
                .replaceAll("(\\d\\d:\\d\\d):00", "$1");
        return "/api/days/" + app.send("POST", "/api/days", day).ok().get("id").asText();
    }

    @Test
    void anImportIsAnsweredAndNotStored() throws Exception {
        int days = app.get("/api/days").ok().size();
        for (String type : List.of("text/csv", "application/x-www-form-urlencoded", "application/json")) {
            JsonNode read = app.send(
                            "POST",
                            "/api/imports",
                            "id,date,PU Time,patient,from,to,DOB\n1,3/15/2027,7:10 AM,Patient 100%,A,B,1950-01-02\n2,3/15/2027,x,P,A,B,\n",
                            "Content-Type",
                            type)
                    .ok();
            assertThat(read.at("/trips/0").toString())
                    .contains(
                            "\"date\":\"2027-03-15\",\"pickupTime\":\"07:10\",\"appointmentTime\":null,\"patient\":\"Patient 100%\"")
                    .doesNotContain("1950");
            assertThat(read.at("/problems/0").toString()).startsWith("{\"row\":3,\"column\":\"PU Time\",\"message\":");
        }
        assertThat(app.get("/api/days").ok()).hasSize(days);
    }

    @Test
    void errorsAreProblemDetails() throws Exception {
        String day = create(Examples.trip("1", "08:00", null));
        app.get("/api/days/none").isProblem(404, "no such day");
        app.get("/api/nothing").isProblem(404, "/q/openapi");
        app.get(day + "/plans/best").isProblem(404, "robust, ordinary or padded");
        app.send("POST", "/api/days", "{\"name\": ").isProblem(400, "line 1");
        app.send("POST", "/api/days", "").isProblem(400, "missing");
        app.send("POST", "/api/days/samples?trips=7", "").isProblem(400, "[10, 60, 200, 1000]");
        app.send("POST", day + "/jobs", "{\"gamma\": -1}").isProblem(400, "The gamma is -1");
        app.send("POST", day + "/jobs", "{\"gamma\": 1.5}").isProblem(400, "gamma is \"1.5\"");
        app.send("POST", day + "/jobs", "{\"gama\": 1}").isProblem(400, "no field gama");
        app.send("POST", day + "/jobs", "{\"from\": \"25:00\"}").isProblem(400, "a time such as 08:05");
        app.send("PATCH", day, "{\"trips\": [{\"id\": \"2\", \"patient\": \"Patient X\"}]}", "If-Match", "1")
                .isProblem(400, "pickup of trip 2 is missing");
        app.send("PATCH", day, "{}").isProblem(428, "If-Match");
        app.send("POST", "/api/imports", "").isProblem(400, "empty");
        app.send("POST", "/api/imports", "x".repeat(11 << 20)).isProblem(413, "10 MB");
        assertThat(app.get(day).ok().get("version").asInt()).isEqualTo(1);
    }

    @Test
    void drivingTimesComeFromTheRoadsOrFromAnUploadedMatrix() throws Exception {
        String day = create(Examples.trip("1", "08:00", null));
        assertThat(app.outcome(app.submit(day, QUICK))).isEqualTo("DONE");
        JsonNode byRoad = app.get(day + "/plans/robust").ok();
        assertThat(byRoad.get("travelSource").asText()).isEqualTo("the road network");
        assertThat(byRoad.get("gamma").asInt()).as("quarkus.gammafold.gamma").isEqualTo(3);

        app.send("PUT", day + "/matrix", ",A,B\nA,0,1\nB,1,0\n", "If-Match", "1")
                .isProblem(400, "None of the matrix's 2 addresses");
        app.send("PUT", day + "/matrix", ",Home,Clinic\nHome,0,31\nClinic,40,0\n", "If-Match", "1")
                .ok();
        assertThat(app.outcome(app.submit(day, "{\"task\": \"VERIFY\"}")))
                .as("a plan for an older version")
                .isEqualTo("FAILED");
        app.outcome(app.submit(day, QUICK));
        assertThat(app.get(day + "/plans/robust")
                        .ok()
                        .at("/figures/drivingMinutes")
                        .asInt())
                .isEqualTo(71);
        assertThat(app.get(day + "/plans/robust/csv").text()).contains("\"08:00\",\"08:39\"");
    }

    @Test
    void anAddressIsPlacedOnlyOnce() throws Exception {
        var unplaced = Examples.with(
                Examples.trip("1", "08:00", null), "pickup", new Place("Musterweg 77, Fürth", null, null));
        app.send(
                        "PATCH",
                        create(unplaced),
                        "{\"places\": [{\"address\": \"musterweg 77 FÜRTH\", \"lat\": 49.4, \"lon\": 11.1}]}",
                        "If-Match",
                        "\"1\"")
                .ok();
        assertThat(app.get(create(unplaced)).ok().at("/day/trips/0/pickup/lat").asDouble())
                .isEqualTo(49.4);

        app.send("DELETE", "/api/addresses", "{\"address\": \"Musterweg 77, Fürth\"}")
                .ok();
        assertThat(app.get(create(unplaced)).ok().at("/day/trips/0/pickup/lat").isNull())
                .isTrue();
    }

    @Test
    void theQueueIsBoundedAndJobsCanBeStopped() throws Exception {
        String day = app.sample(10);
        String running = app.submit(day, ENDLESS);
        var waiting = new ArrayList<String>();
        for (int job = 0; job < 20; job++) {
            waiting.add(app.submit(day, ENDLESS));
        }
        app.send("POST", day + "/jobs", QUICK).isProblem(429, "20 jobs are waiting");
        App.await(() -> app.get(day + "/plans/robust").status() == 200);

        waiting.add(running);
        for (String job : waiting) {
            app.send("DELETE", job, "").ok();
            assertThat(app.outcome(job)).isEqualTo("STOPPED");
        }
        assertThat(app.get(day + "/plans/robust")
                        .ok()
                        .at("/figures/lateArrivals")
                        .isNumber())
                .isTrue();

        assertThat(app.outcome(app.submit(day, "{\"task\": \"VERIFY\", \"seconds\": 600}")))
                .isEqualTo("DONE");
        assertThat(app.get(day + "/plans/robust")
                        .ok()
                        .at("/verification/verdict")
                        .asText())
                .isEqualTo("PROVEN");
        assertThat(app.get("/q/metrics", "Accept", "text/plain").text()).contains("demo_jobs_total", "gammafold_");
    }

    @Test
    void deletingADayEndsItsJob() throws Exception {
        String day = app.sample(10);
        app.submit(day, ENDLESS);
        App.await(() -> app.get(day + "/plans/robust").status() == 200);
        app.send("DELETE", day, "", "If-Match", "1").ok();
        App.await(() -> app.get("/q/metrics", "Accept", "text/plain").text().contains("demo_jobs_running 0.0"));
        app.get(day + "/plans/robust").isProblem(404, "not been computed");
    }

    @Test
    void describesItself() throws Exception {
        assertThat(app.get("/q/openapi?format=json").ok().get("paths").fieldNames())
                .toIterable()
                .contains("/api/imports", "/api/days/{id}/jobs");
        assertThat(app.get("/q/health").ok().get("status").asText()).isEqualTo("UP");
        assertThat(app.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'self'; img-src 'self' data:;");
    }

    @Test
    void refusesCrossSiteWritesAndForeignHosts() throws Exception {
        String samples = "/api/days/samples?trips=10";
        app.send("POST", samples, "", "Origin", "https://other.example").isProblem(403, "Another web site");
        app.send("POST", samples, "", "Origin", "null").isProblem(403, "Another web site");
        app.send("POST", samples, "", "Sec-Fetch-Site", "same-site").isProblem(403, "Another web site");
        app.send("POST", samples, "", "Origin", app.url("")).ok();
        for (var expected : Map.of(
                        "other.example", "403", "127.0.0.1.example", "403", "localhost:1", "200", "[::1]:1", "200")
                .entrySet()) {
            // The JDK's client does not let a caller set the Host header.
            try (var socket = new Socket(InetAddress.getLoopbackAddress(), app.port())) {
                socket.getOutputStream()
                        .write(("GET /api/days HTTP/1.1\r\nHost: " + expected.getKey() + "\r\n\r\n")
                                .getBytes(StandardCharsets.US_ASCII));
                assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
                        .as(expected.getKey())
                        .endsWith(expected.getValue());
            }
        }
    }
}
