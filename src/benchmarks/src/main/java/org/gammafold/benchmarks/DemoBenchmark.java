package org.gammafold.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Measures the demo through its REST API. Each argument is {@code speed}, {@code replan}, or {@code padding} or {@code sharing} with
 * the size of a generated day and its seed, such as {@code padding:60:2}.
 */
public final class DemoBenchmark {

    private static final List<String> ALL = List.of(
            "speed",
            "replan",
            "padding:60:0",
            "padding:60:1",
            "padding:200:0",
            "sharing:60:0",
            "sharing:60:1",
            "sharing:200:0");
    private static final List<Integer> PADDINGS = List.of(10, 20, 35, 50);
    private static final int AT_ONCE = 20;

    private final DemoServer demo;

    private DemoBenchmark(DemoServer demo) {
        this.demo = demo;
    }

    public static void main(String[] args) throws Exception {
        try (var demo = new DemoServer()) {
            var benchmark = new DemoBenchmark(demo);
            for (String part : args.length == 0 ? ALL : List.of(args)) {
                String[] words = (part + (part.contains(":") ? ":0" : ":60:0")).split(":", -1);
                switch (words[0]) {
                    case "speed" -> benchmark.speed();
                    case "replan" -> benchmark.replan();
                    case "padding" -> benchmark.padding(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
                    case "sharing" -> benchmark.sharing(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
                    default ->
                        throw new IllegalArgumentException("There is no part " + part + ". Give any of " + ALL + ".");
                }
            }
        }
    }

    private void speed() throws Exception {
        System.out.println("| Measure | Result |\n| --- | --- |");
        System.out.printf(
                "| First robust plan of 200 trips, as the first job after start-up | %.2f s |%n", firstPlan(2));
        double robust = firstPlan(2);
        double ordinary = firstPlan(0);
        System.out.printf(
                "| The same as a later job | %.2f s, %.1f times that of an ordinary plan |%n",
                robust, robust / ordinary);
        System.out.printf(
                "| %d requests at once, for different days, that end with a full plan | %d |%n%n", AT_ONCE, atOnce());
    }

    /** Seconds from the request until a plan that serves every trip can be fetched. */
    private double firstPlan(int gamma) throws Exception {
        String day = demo.generate(200, 0, false);
        long start = System.nanoTime();
        String job = demo.submit(day, "{\"gamma\": " + gamma + "}");
        while (!isFull(day)) {
            if (System.nanoTime() - start > 60e9) {
                throw new IllegalStateException("No plan served every trip within a minute.");
            }
            Thread.sleep(25);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        demo.call("DELETE", job, "");
        demo.finish(job);
        return seconds;
    }

    private int atOnce() throws Exception {
        var requests = new ArrayList<Callable<Boolean>>();
        for (int request = 0; request < AT_ONCE; request++) {
            String day = demo.generate(60, 0, false);
            requests.add(() -> demo.finish(demo.submit(day, "{\"seconds\": 1}")).equals("DONE") && isFull(day));
        }
        ExecutorService clients = Executors.newFixedThreadPool(AT_ONCE);
        try {
            int complete = 0;
            for (Future<Boolean> answer : clients.invokeAll(requests)) {
                complete += answer.get() ? 1 : 0;
            }
            return complete;
        } finally {
            clients.shutdown();
        }
    }

    private boolean isFull(String day) throws Exception {
        return demo.figures(day, "robust").path("unserved").asInt(-1) == 0;
    }

    /** Cancels one afternoon trip, and replans from 11:00. */
    private void replan() throws Exception {
        for (boolean shared : List.of(false, true)) {
            String day = demo.generate(200, 0, shared);
            JsonNode before = demo.plan(day, "{}", "robust");
            ObjectNode cancelled = (ObjectNode) stops(before)
                    .filter(stop -> stop.get("leave").asInt() > 14 * 60)
                    .findFirst()
                    .orElseThrow()
                    .get("trip");
            demo.call("PATCH", day, "{\"trips\": [" + cancelled.put("cancelled", true) + "]}")
                    .required("version");
            long start = System.nanoTime();
            JsonNode after = demo.plan(day, "{\"from\": \"11:00\"}", "robust");
            double seconds = (System.nanoTime() - start) / 1e9;
            Map<String, String> earlier = vehicles(before);
            System.out.printf(
                    "Replan of 200 trips%s: %d of %d open trips change vehicle, %d changes are listed, %.1f s%n",
                    shared ? " with shared rides" : "",
                    vehicles(after).entrySet().stream()
                            .filter(now -> !now.getValue().equals(earlier.get(now.getKey())))
                            .count(),
                    stops(after).filter(stop -> !stop.get("begun").asBoolean()).count(),
                    after.get("changes").size(),
                    seconds);
        }
    }

    private static Stream<JsonNode> stops(JsonNode plan) {
        return plan.findValues("stops").stream().flatMap(stops -> StreamSupport.stream(stops.spliterator(), false));
    }

    private static Map<String, String> vehicles(JsonNode plan) {
        var byTrip = new HashMap<String, String>();
        plan.get("routes")
                .forEach(route -> route.get("stops")
                        .forEach(stop -> byTrip.put(
                                stop.at("/trip/id").asText(),
                                route.at("/vehicle/id").asText())));
        return byTrip;
    }

    /** The ordinary plan, each padding and the robust plan, with the same time for each. */
    private void padding(int trips, int seed) throws Exception {
        String day = demo.generate(trips, seed, false);
        String title = trips + " trips, seed " + seed;
        print(
                title + ", ordinary",
                demo.plan(
                        demo.copy(day, same -> {}), "{\"task\": \"COMPARE\", \"kinds\": [\"ORDINARY\"]}", "ordinary"));
        for (int percent : PADDINGS) {
            String padded = demo.copy(
                    day, content -> content.withObjectProperty("assumptions").put("paddingPercent", percent));
            print(
                    title + ", padded by " + percent + " %",
                    demo.plan(padded, "{\"task\": \"COMPARE\", \"kinds\": [\"PADDED\"]}", "padded"));
        }
        print(title + ", robust", demo.plan(day, "{}", "robust"));
    }

    /** The same fleet, with its breaks and costs, with and without places to share. */
    private void sharing(int trips, int seed) throws Exception {
        String day = demo.generate(trips, seed, true);
        String single = demo.copy(
                day, content -> content.get("vehicles").forEach(vehicle -> ((ObjectNode) vehicle).remove("places")));
        print(trips + " trips, seed " + seed + ", one at a time", demo.plan(single, "{}", "robust"));
        print(trips + " trips, seed " + seed + ", shared", demo.plan(day, "{}", "robust"));
    }

    private static void print(String title, JsonNode plan) {
        JsonNode figures = plan.required("figures");
        System.out.printf(
                "%s: %.2f late trips a day, %s min late at worst, %s min of driving, %s vehicles, %s unserved%n",
                title,
                figures.required("lateArrivals").asDouble(),
                figures.get("worstLateMinutes"),
                figures.get("drivingMinutes"),
                figures.get("vehicles"),
                figures.get("unserved"));
    }
}
