package org.gammafold.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.Deviations;

/** A seeded random problem with an exact oracle of its own. Only costs matter here, so a plan is its cost. */
record OracleProblem(String name, Thresholds thresholds, Function<Subproblem<PlanCost>, PlanCost> best) {

    ThresholdSearch<PlanCost> search() {
        return ThresholdSearch.of(
                subproblem -> {
                    PlanCost plan = best.apply(subproblem);
                    return Answer.optimal(plan, plan);
                },
                thresholds);
    }

    /** Take 20 of 200 items. The oracle sorts. */
    static OracleProblem selection(Random random) {
        int count = 200;
        long[] costs = random.longs(count, 50, 200).toArray();
        long[] deviations = random.longs(count, 0, 150).toArray();
        String[] categories =
                random.ints(count, 0, 3).mapToObj(SetSamples.CATEGORIES::get).toArray(String[]::new);
        return new OracleProblem(
                "20 of 200 items", Thresholds.among(Deviations.of(deviations, categories)), subproblem -> {
                    double[] prices = IntStream.range(0, count)
                            .mapToDouble(item ->
                                    (double) costs[item] + subproblem.surcharge(deviations[item], categories[item]))
                            .toArray();
                    List<Integer> taken = IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingDouble(item -> prices[item]))
                            .limit(20)
                            .toList();
                    return PlanCost.of(
                            taken.stream().mapToLong(item -> costs[item]).sum(),
                            Deviations.of(
                                    taken.stream()
                                            .mapToLong(item -> deviations[item])
                                            .toArray(),
                                    taken.stream().map(item -> categories[item]).toArray(String[]::new)));
                });
    }

    /** A symmetric quadratic assignment of 6 facilities. The oracle tries all 720 plans. */
    static OracleProblem assignment(Random random) {
        int size = 6;
        long[][] flows = symmetric(random, size, 20);
        long[][] extraFlows = symmetric(random, size, 20);
        long[][] distances = symmetric(random, size, 30);
        var plans = new ArrayList<PlanCost>();
        for (int code = 0; code < Math.pow(size, size); code++) {
            int[] at = IntStream.iterate(code, rest -> rest / size)
                    .limit(size)
                    .map(rest -> rest % size)
                    .toArray();
            if (Arrays.stream(at).distinct().count() == size) {
                plans.add(PlanCost.of(
                        Arrays.stream(terms(flows, distances, at)).sum(),
                        Deviations.of(terms(extraFlows, distances, at))));
            }
        }
        return new OracleProblem(
                "Assignment of 6 facilities",
                Thresholds.quadraticAssignment(extraFlows, distances),
                subproblem -> plans.stream()
                        .min(Comparator.comparingDouble(plan -> plan.valueAt(subproblem.set(), subproblem.threshold())))
                        .orElseThrow());
    }

    /** Order 10 jobs whose due times may be earlier. The oracle is a recursion over the sets of jobs that are done first. */
    static OracleProblem lateness(Random random) {
        int jobs = 10;
        long[] durations = random.longs(jobs, 50, 300).toArray();
        long[] due = random.longs(jobs, 300, 1800).toArray();
        long[] earlier = Arrays.stream(due).map(time -> random.nextLong(time)).toArray();
        return new OracleProblem(
                "Lateness of 10 jobs",
                Thresholds.upTo(Arrays.stream(earlier).max().orElseThrow()),
                subproblem -> {
                    var ends = new long[1 << jobs];
                    var values = new double[1 << jobs];
                    var last = new int[1 << jobs];
                    for (int done = 1; done < ends.length; done++) {
                        ends[done] = ends[done & (done - 1)] + durations[Integer.numberOfTrailingZeros(done)];
                        values[done] = Double.POSITIVE_INFINITY;
                        for (int left = done; left != 0; left &= left - 1) {
                            int job = Integer.numberOfTrailingZeros(left);
                            long late = Math.max(0, ends[done] - due[job]);
                            long worst = Math.max(0, ends[done] - due[job] + earlier[job]);
                            double value =
                                    values[done ^ (1 << job)] + (double) late + subproblem.surcharge(worst - late);
                            if (value < values[done]) {
                                values[done] = value;
                                last[done] = job;
                            }
                        }
                    }
                    long nominal = 0;
                    var deviations = new long[jobs];
                    for (int done = ends.length - 1; done != 0; done ^= 1 << last[done]) {
                        int job = last[done];
                        long late = Math.max(0, ends[done] - due[job]);
                        nominal += late;
                        deviations[job] = Math.max(0, ends[done] - due[job] + earlier[job]) - late;
                    }
                    return PlanCost.of(nominal, Deviations.of(deviations));
                });
    }

    private static long[] terms(long[][] flows, long[][] distances, int[] at) {
        int size = at.length;
        return IntStream.range(0, size * size)
                .mapToLong(pair -> flows[pair / size][pair % size] * distances[at[pair / size]][at[pair % size]])
                .toArray();
    }

    private static long[][] symmetric(Random random, int size, int most) {
        var matrix = new long[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                matrix[row][column] = 1L + random.nextInt(most);
                matrix[column][row] = matrix[row][column];
            }
        }
        return matrix;
    }
}
