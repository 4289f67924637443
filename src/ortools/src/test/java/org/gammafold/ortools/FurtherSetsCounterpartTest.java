package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.GlobalizedForm;
import org.gammafold.exact.linear.LinearFormulation;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each counterpart against trying every choice of items, on seeded random instances. */
class FurtherSetsCounterpartTest {

    private static final ExactOptions OPTIONS = new ExactOptions("ortools", 1, 0);
    private static final LinearSolver SOLVER = LinearSolver.of(OPTIONS);
    private static final int ITEMS = 7;
    private static final int INSTANCES = 4;

    static Stream<UncertaintySet> sets() {
        return Stream.of(
                new Ellipsoid(1.5),
                new CappedEllipsoid(1.7),
                new Globalized(4, 1, Reserve.quadratic(2.5)),
                new Globalized(4, Reserve.table(12, 13, 30, 31)),
                new GlobalizedSize(2, 0.5, 2, Reserve.linear(25)),
                new GlobalizedSize(2, 1, 2, Reserve.quadratic(20)),
                new GlobalizedSize(2, 1, 2, Reserve.table(10, 25, 30)),
                new Knapsacks(2.5, Map.of("a", 2.0, "b", 0.5)),
                new Knapsacks(
                        3,
                        Map.of("a", 2.0),
                        Map.of("c", 0.5),
                        Map.of("rain", new Knapsacks.Knapsack(1, Map.of("a", 0.5, "b", 1.5)))),
                new CategoryBudgets(2.5, Map.of("a", 1.0, "b", 0.5)),
                new Bands(1, List.of(new Bands.Band(0.5, 1.5), new Bands.Band(0.2, 2))),
                new GrowingBudget(0.5, 0.3),
                new RiskBudget(0.3));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void anObjectiveHasTheOptimumOfBruteForce(UncertaintySet set) {
        var random = new Random(1);
        for (int instance = 0; instance < INSTANCES; instance++) {
            var items = new Items(random, ITEMS, -20);
            int least = 2 + random.nextInt(4);
            long optimum = choices()
                    .filter(choice -> choice.cardinality() >= least)
                    .mapToLong(choice -> items.cost(choice).worstCase(set))
                    .min()
                    .orElseThrow();
            var model = new LinearModel();
            List<Variable> taken = items.variables(model);
            model.atLeast(Expression.sum(taken), least);
            model.minimize(model.worstCase(items.terms(taken), set));

            Solution solution = SOLVER.solve(model, Deadline.none());

            long slack = model.relaxations().isEmpty() ? 0 : 1;
            assertThat(solution.wholeBound().orElseThrow()).isBetween(optimum - slack, optimum);
            assertThat(items.cost(Items.chosen(taken, solution)).worstCase(set)).isBetween(optimum, optimum + slack);
        }
    }

    @ParameterizedTest
    @MethodSource("sets")
    void aLimitAdmitsAsManyItemsAsBruteForce(UncertaintySet set) {
        var random = new Random(2);
        for (int instance = 0; instance < INSTANCES; instance++) {
            var items = new Items(random, ITEMS, 0);
            int limit = 30 + random.nextInt(90);
            var model = new LinearModel();
            List<Variable> taken = items.variables(model);
            model.atMost(model.worstCase(items.terms(taken), set), limit);
            model.minimize(new Expression().add(-1, Expression.sum(taken)));

            BitSet choice = Items.chosen(taken, SOLVER.solve(model, Deadline.none()));

            assertThat(items.cost(choice).worstCase(set)).isLessThanOrEqualTo(limit);
            assertThat(choices().filter(other -> items.cost(other).worstCase(set) <= limit))
                    .allMatch(other -> other.cardinality() <= choice.cardinality());
        }
    }

    @Test
    void anEllipsoidsPolytopeKeepsItsGuarantee() {
        var random = new Random(3);
        for (int instance = 0; instance < 20; instance++) {
            long[] deviations = random.longs(32, 1, 1_000_000).toArray();
            UncertaintySet set = instance % 2 == 0 ? new Ellipsoid(2) : new CappedEllipsoid(4);
            var model = new LinearModel();
            model.minimize(model.worstCase(constants(deviations), set));
            double extra = (double) set.worstCase(Deviations.of(deviations)).extra();
            assertThat(SOLVER.solve(model, Deadline.none()).objective())
                    .isBetween((extra - 1) * (1 - 0.000095), extra + 1e-3);
            assertThat(model.relaxations()).singleElement().asString().contains("0.0094 %");
        }
    }

    @Test
    void aProofThatRestsOnAnApproximationIsOpenAndStatesTheGuarantee() {
        long[] deviations = {3_000_000, 4_000_000, 12_000_000};
        LinearFormulation<String> formulation = (plan, robustness, model) -> {
            Variable share = model.continuous("share", 1, 2);
            var terms = new UncertainTerms();
            LongStream.of(deviations).forEach(deviation -> terms.add(share, 0, (double) deviation));
            model.minimize(model.worstCase(terms, robustness.set()));
            return solution -> {};
        };
        Proof proof = formulation
                .prover(OPTIONS)
                .prove("plan", OptionalLong.of(13_000_000), Robustness.of(new Ellipsoid(1)), Deadline.none());
        assertThat(proof.outcome()).isEqualTo(Proof.Outcome.OPEN);
        assertThat(proof.note()).contains("polytope", "% too low");
        assertThat(proof.lowerBound().orElseThrow()).isBetween(12_999_000L, 12_999_999L);
    }

    @Test
    void aCompactFormRefusesAReserveThatIsNotConvex() {
        var set = new Globalized(2, Reserve.table(5, 6));
        assertThatThrownBy(() -> new LinearModel().worstCase(constants(new long[] {1}), set, GlobalizedForm.MATCHING))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("BUDGET_PER_COUNT");
    }

    private static UncertainTerms constants(long[] deviations) {
        var terms = new UncertainTerms();
        LongStream.of(deviations).forEach(deviation -> terms.add(new Expression(), Expression.of((double) deviation)));
        return terms;
    }

    private static Stream<BitSet> choices() {
        return LongStream.range(0, 1 << ITEMS).mapToObj(mask -> BitSet.valueOf(new long[] {mask}));
    }
}
