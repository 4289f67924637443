package org.gammafold.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The demo as a user starts it, with a 1 GB heap and an empty database. */
final class DemoServer implements AutoCloseable {

    private static final String LISTENING = "Listening on: ";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ObjectMapper json = new ObjectMapper();
    private final Path data = Files.createTempDirectory("gammafold-demo");
    private final Process process;
    private final String days;

    DemoServer() throws IOException {
        var run = new ProcessBuilder("demo-app/run").redirectError(ProcessBuilder.Redirect.INHERIT);
        run.environment().keySet().removeIf(name -> name.matches("(DEMO|QUARKUS)_.*"));
        run.environment()
                .putAll(Map.of("JAVA_OPTS", "-Xmx1g", "QUARKUS_HTTP_PORT", "0", "DEMO_DATA_DIR", data.toString()));
        process = run.start();
        BufferedReader log = process.inputReader(StandardCharsets.UTF_8);
        String line = log.lines()
                .filter(each -> each.contains(LISTENING))
                .findFirst()
                .orElseThrow(() -> new IOException("The demo did not start. Run demo-app/run to see why."));
        days = line.substring(line.indexOf(LISTENING) + LISTENING.length()).strip() + "/api/days/";
        new Thread(() -> log.lines().forEach(System.err::println)).start();
    }

    /** Returns the day's id. */
    String generate(int trips, int seed, boolean shared) throws IOException, InterruptedException {
        return call("POST", "samples?trips=" + trips + "&seed=" + seed + "&shared=" + shared, "")
                .path("id")
                .asText();
    }

    /** Creates a copy of a day with some changes, and returns its id. */
    String copy(String day, Consumer<ObjectNode> change) throws IOException, InterruptedException {
        var content = (ObjectNode) call("GET", day, "").required("day");
        change.accept(content);
        return call("POST", "", content.toString()).required("id").asText();
    }

    /** Runs a job to its end, and returns the plan of a kind. */
    JsonNode plan(String day, String request, String kind) throws IOException, InterruptedException {
        String state = finish(submit(day, request));
        if (!state.equals("DONE")) {
            throw new IllegalStateException("The job " + request + " ended as " + state + ".");
        }
        return call("GET", day + "/plans/" + kind, "");
    }

    /** Returns the job's path. */
    String submit(String day, String request) throws IOException, InterruptedException {
        return day + "/jobs/" + call("POST", day + "/jobs", request).path("id").asText();
    }

    /** Waits for a job, and returns the state in which it ended. */
    String finish(String job) throws IOException, InterruptedException {
        while (true) {
            String state = call("GET", job, "").required("state").asText();
            if (!state.matches("QUEUED|RUNNING")) {
                return state;
            }
            Thread.sleep(50);
        }
    }

    /** A missing node while there is no such plan. */
    JsonNode figures(String day, String kind) throws IOException, InterruptedException {
        return call("GET", day + "/plans/" + kind, "").path("figures");
    }

    JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(days + path))
                .header("Content-Type", "application/json")
                // Only a day that is still as it was created is ever changed.
                .header("If-Match", "1")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return json.readTree(
                http.send(request.build(), HttpResponse.BodyHandlers.ofString()).body());
    }

    @Override
    public void close() throws IOException {
        process.toHandle().destroy();
        process.onExit().join();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
