package org.gammafold.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Measures the demo through its REST API. Each argument is {@code speed}, or the size of a generated day with an optional
 * seed, such as {@code 200} or {@code 60:2}, on which to compare the three plans.
 */
public final class DemoBenchmark {

    private static final List<String> ALL = List.of("speed", "60", "60:1", "60:2", "200", "1000");
    private static final int AT_ONCE = 20;

    private final DemoServer demo;

    private DemoBenchmark(DemoServer demo) {
        this.demo = demo;
    }

    public static void main(String[] args) throws Exception {
        var parts = new ArrayList<>(args.length == 0 ? ALL : List.of(args));
        try (var demo = new DemoServer()) {
            var benchmark = new DemoBenchmark(demo);
            if (parts.remove("speed")) {
                benchmark.speed();
            }
            if (!parts.isEmpty()) {
                System.out.println(
                        "| Trips | Seed | Unserved | Late trips: ordinary | padded | robust | Robust ÷ ordinary"
                                + " | Extra driving: padded | robust | Vehicles: ordinary, padded, robust |");
                System.out.println("| --- ".repeat(10) + "|");
            }
            for (String part : parts) {
                String[] sizeAndSeed = (part + ":0").split(":", -1);
                benchmark.compare(Integer.parseInt(sizeAndSeed[0]), Integer.parseInt(sizeAndSeed[1]));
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
        String day = demo.generate(200, 0);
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
            String day = demo.generate(60, 0);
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

    private void compare(int trips, int seed) throws Exception {
        String day = demo.generate(trips, seed);
        String state = demo.finish(demo.submit(day, "{\"task\": \"COMPARE\"}"));
        if (!state.equals("DONE")) {
            throw new IllegalStateException("The job for " + trips + " trips ended as " + state + ".");
        }
        JsonNode ordinary = demo.figures(day, "ordinary");
        JsonNode padded = demo.figures(day, "padded");
        JsonNode robust = demo.figures(day, "robust");
        List<JsonNode> all = List.of(ordinary, padded, robust);
        System.out.printf(
                "| %d | %d | %s | %.1f | %.1f | %.1f | %.2f | %+.1f %% | %+.1f %% | %s |%n",
                trips,
                seed,
                String.join(
                        ", ",
                        all.stream().map(plan -> plan.get("unserved").asText()).toList()),
                late(ordinary),
                late(padded),
                late(robust),
                late(robust) / late(ordinary),
                extraDriving(padded, ordinary),
                extraDriving(robust, ordinary),
                String.join(
                        ", ",
                        all.stream().map(plan -> plan.get("vehicles").asText()).toList()));
    }

    private static double late(JsonNode plan) {
        return plan.required("lateArrivals").asDouble();
    }

    private static double extraDriving(JsonNode plan, JsonNode ordinary) {
        return 100
                * (plan.required("drivingMinutes").asDouble()
                                / ordinary.required("drivingMinutes").asDouble()
                        - 1);
    }
}
