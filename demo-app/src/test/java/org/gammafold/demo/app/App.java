package org.gammafold.demo.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;

/** The packaged app as a process of its own, run from another folder, on a free port. */
final class App implements AutoCloseable {

    private static final Pattern LISTENING = Pattern.compile("Listening on: http://[^:]+:(\\d+)");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer of the app. */
    record Answer(int status, String text, HttpHeaders headers) {

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(text);
        }

        /** The JSON of a request that must have succeeded. */
        JsonNode ok() throws IOException {
            assertThat(status).as(text).isBetween(200, 299);
            return json();
        }

        void isProblem(int expected, String detail) throws IOException {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(headers.firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
            assertThat(json().get("detail").asText()).contains(detail);
        }
    }

    private final Process process;
    private final Path log;
    private int port;

    /** Returns once the app listens or has ended. */
    App(Path folder, Map<String, String> settings) throws IOException {
        log = Files.createTempFile(folder, "app", ".log");
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx1g",
                "-jar",
                Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath().toString());
        command.environment().keySet().removeIf(name -> name.startsWith("DEMO_") || name.startsWith("QUARKUS_"));
        command.environment().putAll(Map.of("QUARKUS_HTTP_PORT", "0", "DEMO_DATA_DIR", "data"));
        command.environment().putAll(settings);
        process = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await(() -> !process.isAlive() || LISTENING.matcher(log()).find());
        Matcher listening = LISTENING.matcher(log());
        port = listening.find() ? Integer.parseInt(listening.group(1)) : 0;
    }

    static void await(Callable<Boolean> condition) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(90))
                .until(condition);
    }

    boolean isRunning() {
        return process.isAlive();
    }

    int port() {
        assertThat(port).as("The app did not start:%n%s", log()).isPositive();
        return port;
    }

    String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Answer get(String path, String... headers) throws Exception {
        return send("GET", path, "", headers);
    }

    /** Headers are names and values in turn. */
    Answer send(String method, String path, String body, String... headers) throws Exception {
        var request = HttpRequest.newBuilder(URI.create(url(path)))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    /** Creates a generated day, and returns its path. */
    String sample(int trips) throws Exception {
        return "/api/days/"
                + send("POST", "/api/days/samples?trips=" + trips, "")
                        .ok()
                        .get("id")
                        .asText();
    }

    /** Queues a job, and returns its path. */
    String submit(String day, String request) throws Exception {
        return day + "/jobs/"
                + send("POST", day + "/jobs", request).ok().get("id").asText();
    }

    /** The state in which a job ends. */
    String outcome(String job) throws Exception {
        await(() -> !get(job).ok().get("state").asText().matches("QUEUED|RUNNING"));
        return get(job).ok().get("state").asText();
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
