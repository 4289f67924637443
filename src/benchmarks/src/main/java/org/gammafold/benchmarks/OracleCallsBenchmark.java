package org.gammafold.benchmarks;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.Reduction;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.UncertaintySet;

/** The oracle calls that each reduction saves, and that each set needs. It counts and does not time, so any machine agrees. */
public final class OracleCallsBenchmark {

    private static final int SEEDS = 5;
    private static final Budget BUDGET = new Budget(4);
    private static final int LAST_GAMMA = 10;

    private OracleCallsBenchmark() {}

    public static void main(String[] args) {
        List<List<OracleProblem>> families = List.of(
                instances(OracleProblem::selection),
                instances(OracleProblem::assignment),
                instances(OracleProblem::lateness));
        System.out.println(families.stream()
                .map(family -> family.get(0).name())
                .collect(Collectors.joining(" | ", "| Reductions | ", " |")));
        System.out.println("| --- | ---: | ---: | ---: |");
        rows().forEach((name, calls) -> System.out.println(families.stream()
                .map(family -> mean(family, calls))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |"))));

        System.out.println("\n| Set | Subproblems | Calls |\n| --- | ---: | ---: |");
        List<OracleProblem> selections = families.get(0);
        SetSamples.all(1).forEach((name, set) -> {
            if (selections.stream()
                    .allMatch(problem -> problem.search().obstacle(set).isEmpty())) {
                List<SearchResult<PlanCost>> results = selections.stream()
                        .map(problem -> proven(problem.search(), set))
                        .toList();
                boolean continuous = set.toSettings().toString().contains("ellipsoid");
                String subproblems =
                        continuous ? "infinitely many" : mean(results, result -> result.calls() + result.pruned());
                System.out.println(
                        "| " + name + " | " + subproblems + " | " + mean(results, SearchResult::calls) + " |");
            } else {
                System.out.println("| " + name + " | refused | |");
            }
        });
    }

    private static Map<String, ToLongFunction<OracleProblem>> rows() {
        var rows = new LinkedHashMap<String, ToLongFunction<OracleProblem>>();
        rows.put("None", problem -> calls(problem, Set.of()));
        for (Reduction reduction : Reduction.values()) {
            rows.put("Only `" + reduction + "`", problem -> calls(problem, Set.of(reduction)));
        }
        rows.put(
                "All but `BISECTION`",
                problem -> calls(problem, EnumSet.complementOf(EnumSet.of(Reduction.BISECTION))));
        rows.put("All", problem -> calls(problem, EnumSet.allOf(Reduction.class)));
        rows.put("All, Γ = 0 to 10 in separate searches", problem -> sweep(gamma -> problem.search()));
        rows.put("All, Γ = 0 to 10 in one search", problem -> {
            ThresholdSearch<PlanCost> search = problem.search();
            return sweep(gamma -> search);
        });
        return rows;
    }

    private static long calls(OracleProblem problem, Set<Reduction> reductions) {
        SearchResult<PlanCost> result = proven(problem.search().withReductions(reductions), BUDGET);
        if (!result.worstCase().equals(proven(problem.search(), BUDGET).worstCase())) {
            throw new IllegalStateException(
                    "The reductions " + reductions + " changed the optimum of " + problem.name() + ".");
        }
        return result.calls();
    }

    private static long sweep(Function<Integer, ThresholdSearch<PlanCost>> searchFor) {
        return IntStream.rangeClosed(0, LAST_GAMMA)
                .mapToLong(gamma ->
                        proven(searchFor.apply(gamma), new Budget(gamma)).calls())
                .sum();
    }

    private static SearchResult<PlanCost> proven(ThresholdSearch<PlanCost> search, UncertaintySet set) {
        SearchResult<PlanCost> result = search.solve(set, Deadline.none());
        if (!result.isOptimal()) {
            throw new IllegalStateException("The search under " + set + " ended without a proof.");
        }
        return result;
    }

    private static List<OracleProblem> instances(Function<Random, OracleProblem> family) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> family.apply(new Random(seed)))
                .toList();
    }

    private static <T> String mean(List<T> items, ToLongFunction<T> value) {
        return String.format(
                Locale.ROOT, "%.0f", items.stream().mapToLong(value).average().orElseThrow());
    }
}
