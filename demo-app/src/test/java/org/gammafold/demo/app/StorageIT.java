package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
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
    void postgresqlLosesNothing() throws Exception {
        String url = Needs.postgresqlUrl();
        String schema = "test_" + UUID.randomUUID().toString().replace('-', '_');
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.execute("create schema " + schema);
            try {
                losesNothing(Map.of("DEMO_DATABASE_URL", url + "&currentSchema=" + schema), "PostgreSQL");
            } finally {
                statement.execute("drop schema " + schema + " cascade");
            }
        }
        assertThat(folder.resolve("data")).doesNotExist();
    }

    /** The file was written by the release that introduced the format. Add one for each new format, and never replace one. */
    @Test
    void opensDataOfFormatOne() throws Exception {
        try (var packed = new GZIPInputStream(StorageIT.class.getResourceAsStream("/format-1.mv.db.gz"))) {
            Files.copy(packed, Files.createDirectory(folder.resolve("data")).resolve("gammafold.mv.db"));
        }
        try (var app = new App(folder, Map.of())) {
            try (var second = new App(folder, Map.of())) {
                assertThat(second.log())
                        .contains("set DEMO_DATA_DIR to another folder")
                        .doesNotContain("Listening", "\tat ");
            }
            String day = "/api/days/" + app.get("/api/days").ok().at("/0/id").asText();
            assertThat(app.get(day).ok().at("/day/trips")).hasSize(10);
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
    }

    private void losesNothing(Map<String, String> settings, String product) throws Exception {
        String day;
        String edited;
        String running;
        String queued;
        JsonNode seen;
        try (var app = new App(folder, settings)) {
            assertThat(app.get("/q/health/ready").text()).contains(product);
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
        }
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
