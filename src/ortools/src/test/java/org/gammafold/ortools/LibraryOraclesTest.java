package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.algorithms.KnapsackSolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.enumeration.Answer;
import org.gammafold.core.enumeration.Oracle;
import org.gammafold.core.enumeration.PlanCost;
import org.gammafold.core.enumeration.SearchResult;
import org.gammafold.core.enumeration.Subproblem;
import org.gammafold.core.enumeration.ThresholdSearch;
import org.gammafold.core.enumeration.Thresholds;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.Reserve;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.GlobalizedForm;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Multigraph;

/** A library's nominal algorithm, as the oracle, finds the globalized optimum of every linear counterpart. */
class LibraryOraclesTest {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions("ortools", 1, 0));
    private static final int NODES = 7;
    private static final int EDGES = 13;

    @Property(seed = "1", tries = 12)
    void shortestPath(@ForAll long seed) {
        var random = new Random(seed);
        Graph<Integer, Integer> roads = graph(random);
        var items = new Items(random, EDGES, 1);
        long[] minutes = items.costs;
        long[] delays = items.deviations;
        int from = 0;
        int to = NODES - 1;

        Oracle<List<Integer>> oracle = subproblem -> {
            var priced = new AsWeightedGraph<>(
                    roads, road -> minutes[road] + subproblem.surcharge(delays[road]), false, false);
            List<Integer> path =
                    DijkstraShortestPath.findPathBetween(priced, from, to).getEdgeList();
            long nominal = path.stream().mapToLong(road -> minutes[road]).sum();
            long[] deviations = path.stream().mapToLong(road -> delays[road]).toArray();
            return Answer.optimal(path, PlanCost.of(nominal, Deviations.of(deviations)));
        };
        ThresholdSearch<List<Integer>> search = ThresholdSearch.of(oracle, Thresholds.among(delays));
        var set = new Globalized(4, Reserve.quadratic(2));
        SearchResult<List<Integer>> result = search.solve(set, Deadline.none());

        assertAgrees(result, set, items, (model, taken) -> flow(model, taken, roads, List.of(to)));
    }

    @Property(seed = "1", tries = 8)
    void spanningTree(@ForAll long seed) {
        var random = new Random(seed);
        Graph<Integer, Integer> graph = graph(random);
        var items = new Items(random, EDGES, 1);
        Oracle<BitSet> oracle = subproblem -> {
            var priced = new AsWeightedGraph<>(graph, edge -> price(items, edge, subproblem), false, false);
            Collection<Integer> edges =
                    new KruskalMinimumSpanningTree<>(priced).getSpanningTree().getEdges();
            BitSet tree = Items.subset(edges.stream().mapToInt(edge -> edge));
            return Answer.optimal(tree, items.cost(tree));
        };
        Globalized set = set(random);
        var result = ThresholdSearch.of(oracle, items.thresholds()).solve(set, Deadline.none());

        assertAgrees(
                result,
                set,
                items,
                (model, taken) -> flow(
                        model, taken, graph, IntStream.range(1, NODES).boxed().toList()));
    }

    /** An item's cost is its profit, negated, and the profit may shrink. */
    @Property(seed = "1", tries = 12)
    void knapsack(@ForAll long seed) {
        var random = new Random(seed);
        var items = new Items(random, EDGES, -50);
        long[] weights = random.longs(EDGES, 1, 20).toArray();
        long capacity = 50;
        Oracle<BitSet> oracle = subproblem -> {
            long[] profits = IntStream.range(0, EDGES)
                    .mapToLong(item -> (long) -price(items, item, subproblem))
                    .toArray();
            var solver = new KnapsackSolver(KnapsackSolver.SolverType.KNAPSACK_DYNAMIC_PROGRAMMING_SOLVER, "oracle");
            solver.init(profits, new long[][] {weights}, new long[] {capacity});
            solver.solve();
            BitSet packed = Items.subset(IntStream.range(0, EDGES).filter(solver::bestSolutionContains));
            solver.delete();
            return Answer.optimal(packed, items.cost(packed));
        };
        Globalized set = set(random);
        var result = ThresholdSearch.of(oracle, items.thresholds()).solve(set, Deadline.none());

        assertAgrees(result, set, items, (model, taken) -> {
            var load = new Expression();
            IntStream.range(0, EDGES).forEach(item -> load.add((double) weights[item], taken.get(item)));
            model.atMost(load, (double) capacity);
        });
    }

    private static void assertAgrees(
            SearchResult<?> result, Globalized set, Items items, BiConsumer<LinearModel, List<Variable>> rules) {
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.calls()).isLessThanOrEqualTo(EDGES + set.most() + 1L);
        for (GlobalizedForm form : GlobalizedForm.values()) {
            var model = new LinearModel();
            List<Variable> taken = items.variables(model);
            rules.accept(model, taken);
            model.minimize(model.worstCase(items.terms(taken), set, form));
            assertThat(SOLVER.solve(model, Deadline.none()).wholeBound())
                    .as("%s", form)
                    .isEqualTo(result.worstCase());
        }
    }

    private static double price(Items items, int item, Subproblem<?> subproblem) {
        return (double) items.costs[item] + subproblem.surcharge(items.deviations[item]);
    }

    private static Globalized set(Random random) {
        int rate = 1 + random.nextInt(5);
        return new Globalized(
                1 + random.nextInt(6),
                random.nextInt(2),
                random.nextBoolean() ? Reserve.linear(3 * rate) : Reserve.quadratic(rate));
    }

    /** A line, with random shortcuts over one or two nodes. */
    private static Graph<Integer, Integer> graph(Random random) {
        var graph = new Multigraph<Integer, Integer>(null, null, false);
        IntStream.range(0, NODES).forEach(graph::addVertex);
        for (int edge = 0; edge < EDGES; edge++) {
            int from = edge < NODES - 1 ? edge : random.nextInt(NODES - 2);
            graph.addEdge(from, edge < NODES - 1 ? from + 1 : Math.min(NODES - 1, from + 2 + random.nextInt(2)), edge);
        }
        return graph;
    }

    /** Node 0 sends one unit to each target, along taken edges only. */
    private static void flow(
            LinearModel model, List<Variable> taken, Graph<Integer, Integer> graph, List<Integer> targets) {
        var inflows = new ArrayList<Expression>();
        IntStream.range(0, NODES).forEach(node -> inflows.add(new Expression()));
        int most = targets.size();
        for (int edge : graph.edgeSet()) {
            Variable flow = model.integer("flow", -most, most);
            model.atMost(Expression.of(flow).add(-most, taken.get(edge)), 0);
            model.atLeast(Expression.of(flow).add(most, taken.get(edge)), 0);
            inflows.get(graph.getEdgeTarget(edge)).add(flow);
            inflows.get(graph.getEdgeSource(edge)).add(-1, flow);
        }
        IntStream.range(1, NODES).forEach(node -> model.equal(inflows.get(node), targets.contains(node) ? 1 : 0));
    }
}
