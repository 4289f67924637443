package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.FileUtils;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageIT {

    @TempDir
    Path folder;

    @Test
    void h2LosesNothing() throws Exception {
        losesNothing(Map.of(), "H2");
        assertThat(folder.resolve("data/gammafold.mv.db")).exists();
    }

    @Test
    void postgresqlOpensFormatOneAndLosesNothing() throws Exception {
        String url = Needs.postgresqlUrl();
        String schema = "test_" + UUID.randomUUID().toString().replace('-', '_');
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.execute("create schema " + schema);
            try {
                String own = url + "&currentSchema=" + schema;
                copyFormatOneTo(own);
                losesNothing(Map.of("DEMO_DATABASE_URL", own), "PostgreSQL");
            } finally {
                statement.execute("drop schema " + schema + " cascade");
            }
        }
        assertThat(folder.resolve("data")).doesNotExist();
    }

    /** The file was written by the release that introduced the format. Add one for each new format, and never replace one. */
    @Test
    void opensDataOfFormatOne() throws Exception {
        unpack(1);
        try (var app = new App(folder, Map.of())) {
            try (var second = new App(folder, Map.of())) {
                assertThat(second.log())
                        .contains("set DEMO_DATA_DIR to another folder")
                        .doesNotContain("Listening", "\tat ");
            }
            assertWhole(app);
        }
    }

    private void unpack(int format) throws IOException {
        try (var packed = new GZIPInputStream(StorageIT.class.getResourceAsStream("/format-" + format + ".mv.db.gz"))) {
            Files.copy(packed, Files.createDirectory(folder.resolve("data")).resolve("gammafold.mv.db"));
        }
    }

    private static void assertWhole(App app) throws Exception {
        String day = "/api/days/" + app.get("/api/days").ok().at("/0/id").asText();
        assertThat(app.get(day).ok().at("/day/trips")).hasSize(10);
        assertThat(app.get(day).ok().at("/day/vehicles").findValues("places"))
                .isNotEmpty()
                .allMatch(JsonNode::isNull);
        assertThat(app.get(day + "/plans/robust")
                        .ok()
                        .at("/verification/verdict")
                        .asText())
                .isEqualTo("PROVEN");
        assertThat(app.get(day + "/plans/ordinary").ok().get("scenario")).isNotEmpty();
        assertThat(app.get(day + "/plans/tradeoff").ok().get("points")).hasSize(6);
        assertThat(app.get(day + "/jobs").ok().at("/jobs/0/state").asText()).isEqualTo("DONE");
        assertThat(app.get("/api/addresses").ok()).hasSize(1);
        assertThat(app.outcome(app.submit(day, "{\"seconds\": 1, \"from\": \"09:00\"}")))
                .isEqualTo("DONE");
        assertThat(app.get(day + "/plans/robust").ok().get("travelSource").asText())
                .contains("uploaded matrix");
    }

    /** Makes the released tables, and fills them with the rows of the H2 file. */
    private void copyFormatOneTo(String url) throws Exception {
        Flyway.configure().dataSource(url, null, null).target("1").load().migrate();
        unpack(1);
        Jdbi from = Jdbi.create("jdbc:h2:file:" + folder.resolve("data/gammafold"));
        for (String table : List.of("service_day", "attachment", "job", "address_book")) {
            for (Map<String, Object> row : from.withHandle(handle ->
                    handle.createQuery("select * from " + table).mapToMap().list())) {
                row.remove("position");
                Jdbi.create(url)
                        .useHandle(handle -> handle.createUpdate("insert into %s (%s) values (:%s)"
                                        .formatted(
                                                table,
                                                String.join(", ", row.keySet()),
                                                String.join(", :", row.keySet())))
                                .bindMap(row)
                                .execute());
            }
        }
        FileUtils.deleteDirectory(folder.resolve("data").toFile());
    }

    private void losesNothing(Map<String, String> settings, String product) throws Exception {
        String day;
        String edited;
        String running;
        String queued;
        JsonNode seen;
        try (var app = new App(folder, settings)) {
            assertThat(app.get("/q/health/ready").text()).contains(product);
            if (product.equals("PostgreSQL")) {
                assertWhole(app);
                JsonNode released = app.get("/api/days").ok().get(0);
                app.send(
                                "DELETE",
                                "/api/days/" + released.get("id").asText(),
                                "",
                                "If-Match",
                                released.get("version").asText())
                        .ok();
                for (JsonNode place : app.get("/api/addresses").ok()) {
                    app.send("DELETE", "/api/addresses", place.toString()).ok();
                }
            }
            edited = app.sample(10);
            onlyOneOfTwentyEditsOfAVersionWins(app, edited);
            day = app.sample(60);
            running = app.submit(day, "{\"seconds\": 600}");
            queued = app.submit(day, "{\"task\": \"VERIFY\"}");
            App.await(() -> app.get(day + "/plans/robust").status() == 200);
            seen = app.get(day + "/plans/robust").ok().get("figures");
            app.send(
                            "PATCH",
                            edited,
                            "{\"name\": \"Last words\", \"places\": [{\"address\": \"Ward 1\", \"lat\": 1, \"lon\": 2}]}",
                            "If-Match",
                            "2")
                    .ok();
        }
        try (var app = new App(folder, settings)) {
            assertThat(app.get(edited).ok().at("/day/name").asText()).isEqualTo("Last words");
            assertThat(app.get("/api/addresses").ok()).hasSize(1);
            assertThat(app.outcome(running)).isEqualTo("INTERRUPTED");
            assertThat(app.outcome(queued)).isEqualTo("DONE");
            JsonNode kept = app.get(day + "/plans/robust").ok().get("figures");
            assertThat(kept.get("served").asInt())
                    .isPositive()
                    .isGreaterThanOrEqualTo(seen.get("served").asInt());
            app.send("DELETE", day, "", "If-Match", "1").ok();
            assertThat(app.get("/api/days").ok()).hasSize(1);
            erases(app, edited, product);
        }
    }

    private void erases(App app, String day, String product) throws Exception {
        app.outcome(app.submit(day, "{\"seconds\": 1}"));
        app.send("PUT", "/api/addresses", "[" + app.get(day).ok().at("/day/trips/0/pickup") + "]")
                .ok();
        assertThat(stored(app, day, product)).contains("Patient 101", "Musterweg 1,");

        app.send("PATCH", day, "{\"removedTrips\": [\"101-A\", \"101-B\"]}", "If-Match", "3")
                .ok();
        assertThat(stored(app, day, product))
                .contains("Patient 102")
                .doesNotContain("Patient 101", "Musterweg 1,", "Patient 110");
        app.send("DELETE", day, "", "If-Match", "4").ok();
        assertThat(stored(app, day, product)).contains("Ward 1").doesNotContain("Patient ");
    }

    /** What the API gives, and for H2 the bytes of the file. */
    private String stored(App app, String day, String product) throws Exception {
        String shown = app.get(day).text()
                + app.get(day + "/plans/robust").text()
                + app.get("/api/addresses").text();
        return product.equals("H2")
                ? shown
                        + new String(
                                Files.readAllBytes(folder.resolve("data/gammafold.mv.db")), StandardCharsets.ISO_8859_1)
                : shown;
    }

    private static void onlyOneOfTwentyEditsOfAVersionWins(App app, String day) throws Exception {
        List<Callable<App.Answer>> edits = IntStream.range(0, 20)
                .<Callable<App.Answer>>mapToObj(
                        number -> () -> app.send("PATCH", day, "{\"name\": \"Edit " + number + "\"}", "If-Match", "1"))
                .toList();
        var threads = Executors.newFixedThreadPool(edits.size());
        var winners = new ArrayList<JsonNode>();
        try {
            for (Future<App.Answer> edit : threads.invokeAll(edits)) {
                if (edit.get().status() == 200) {
                    winners.add(edit.get().json());
                } else {
                    edit.get().isProblem(412, "Somebody else");
                }
            }
        } finally {
            threads.shutdown();
        }
        assertThat(winners).containsExactly(app.get(day).ok());
    }
}
