package org.gammafold.core.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;

class ThresholdSearchPropertiesTest {

    @Property(seed = "1")
    void everyCombinationOfReductionsProvesTheOptimum(@ForAll long seed, @ForAll Set<Reduction> reductions) {
        var random = new Random(seed);
        Choices problem = problem(random);
        Budget set = budget(random);
        var result = ThresholdSearch.of(problem, problem.thresholds())
                .withReductions(reductions)
                .solve(set, Deadline.none());
        assertThat(result.worstCase()).hasValue(problem.optimum(set));
        assertThat(result.isOptimal()).isTrue();
        assertThat(problem.plans().get(result.plan().orElseThrow()).worstCase(set))
                .isEqualTo(problem.optimum(set));
    }

    @Property(seed = "1", tries = 300)
    void aSweepInAnyOrderStaysExactWithCutoffsAndOverlappingCalls(@ForAll long seed) {
        var random = new Random(seed);
        Choices problem = problem(random);
        var search = ThresholdSearch.of(problem.withCutoff(), problem.thresholds())
                .withExecutor(Runnable::run, 1 + random.nextInt(3));
        for (int step = 0; step < 6; step++) {
            Budget set = budget(random);
            var result = search.solve(set, Deadline.none());
            assertThat(result.lowerBound()).hasValue(problem.optimum(set));
            assertThat(result.isOptimal()).isTrue();
        }
    }

    @Property(seed = "1", tries = 300)
    void anApproximateOracleGivesTheSameFactor(@ForAll long seed) {
        var random = new Random(seed);
        Choices problem = problem(random);
        Budget set = budget(random);
        var result =
                ThresholdSearch.of(problem.within(1.05), problem.thresholds()).solve(set, Deadline.none());
        long optimum = problem.optimum(set);
        assertThat(result.factor()).hasValue(result.isOptimal() ? 1 : 1.05);
        assertThat(result.worstCase().orElseThrow()).isBetween(optimum, (long) Math.ceil(1.05 * optimum));
        assertThat(result.lowerBound().orElseThrow()).isBetween((long) (optimum / 1.05), optimum);
    }

    @Property(seed = "1", tries = 300)
    void aHeuristicOracleProvesNothing(@ForAll long seed) {
        var random = new Random(seed);
        Choices problem = problem(random);
        Budget set = budget(random);
        var result =
                ThresholdSearch.of(problem.unproven(), problem.thresholds()).solve(set, Deadline.none());
        assertThat(result.worstCase()).hasValue(problem.optimum(set));
        assertThat(result.lowerBound()).isEmpty();
        assertThat(result.factor()).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void aSearchThatIsCutShortHasAValidBound(@ForAll long seed) {
        var random = new Random(seed);
        Choices problem = problem(random);
        Budget set = budget(random);
        int limit = 1 + random.nextInt(3);
        var result = ThresholdSearch.of(problem, problem.thresholds())
                .withCallLimit(limit)
                .solve(set, Deadline.none());
        assertThat(result.calls()).isLessThanOrEqualTo(limit);
        assertThat(problem.optimum(set))
                .isBetween(result.lowerBound().orElseThrow(), result.worstCase().orElseThrow());
    }

    @Property(seed = "1", tries = 500)
    void quadraticAssignmentKeepsItsOptimum(
            @ForAll long seed, @ForAll boolean symmetric, @ForAll Set<Reduction> reductions) {
        var random = new Random(seed);
        int n = 3 + random.nextInt(2);
        long[][] flows = matrix(random, n, symmetric);
        long[][] deviations = matrix(random, n, symmetric);
        long[][] distances = matrix(random, n, symmetric);
        List<PlanCost> plans = new ArrayList<>();
        for (int code = 0; code < Math.pow(n, n); code++) {
            int[] at = IntStream.iterate(code, rest -> rest / n)
                    .limit(n)
                    .map(rest -> rest % n)
                    .toArray();
            if (Arrays.stream(at).distinct().count() == n) {
                plans.add(PlanCost.of(
                        Arrays.stream(terms(flows, distances, at)).sum() / 4,
                        Deviations.of(terms(deviations, distances, at))));
            }
        }
        var problem = new Choices(plans, Thresholds.quadraticAssignment(deviations, distances));
        Budget set = budget(random);
        var result = ThresholdSearch.of(problem, problem.thresholds())
                .withReductions(reductions)
                .solve(set, Deadline.none());
        assertThat(result.lowerBound()).hasValue(problem.optimum(set));
        assertThat(result.calls() + result.pruned()).isEqualTo((long) n * n * n * n + 1);
    }

    private static long[] terms(long[][] flows, long[][] distances, int[] at) {
        int n = at.length;
        return IntStream.range(0, n * n)
                .mapToLong(pair -> flows[pair / n][pair % n] * distances[at[pair / n]][at[pair % n]])
                .toArray();
    }

    private static long[][] matrix(Random random, int n, boolean symmetric) {
        var matrix = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = random.nextInt(20);
                matrix[j][i] = symmetric ? matrix[i][j] : random.nextInt(20);
            }
        }
        return matrix;
    }

    private static Choices problem(Random random) {
        return random.nextBoolean() ? Choices.ofItems(random) : Choices.ofAnyDeviations(random);
    }

    private static Budget budget(Random random) {
        return new Budget(random.nextInt(7) + (random.nextInt(4) == 0 ? 0.3 : 0));
    }
}
