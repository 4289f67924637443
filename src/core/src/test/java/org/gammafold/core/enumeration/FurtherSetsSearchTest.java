package org.gammafold.core.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.RandomSets;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.UncertaintySet;

class FurtherSetsSearchTest {

    @Property(seed = "1", tries = 1000)
    void aSweepOverAnySetProvesEachOptimum(@ForAll RandomSets kind, @ForAll long seed, @ForAll boolean cutoff) {
        var random = new Random(seed);
        UncertaintySet first = kind.draw(random);
        Choices problem = random.nextInt(4) > 0 || kind == RandomSets.KNAPSACKS || kind == RandomSets.GROWING_KNAPSACKS
                ? Choices.ofItems(random)
                : Choices.ofAnyDeviations(random);
        var search = ThresholdSearch.of(cutoff ? problem.withCutoff() : problem, problem.thresholds())
                .withExecutor(Runnable::run, 1 + random.nextInt(2));
        List<UncertaintySet> sweep = List.of(first, first.withGamma(random.nextInt(4)));
        Assume.that(sweep.stream().allMatch(set -> search.obstacle(set).isEmpty()));
        for (UncertaintySet set : sweep) {
            var result = search.solve(set, Deadline.none());
            assertThat(result.worstCase()).as("%s", set).hasValue(problem.optimum(set));
            assertThat(result.isOptimal()).as("%s", set).isTrue();
        }
    }

    @Property(seed = "1", tries = 400)
    void weakerOraclesEndAndClaimNoMoreThanIsTrue(@ForAll RandomSets kind, @ForAll long seed) {
        var random = new Random(seed);
        UncertaintySet set = kind.draw(random);
        Choices problem = Choices.ofItems(random);
        var heuristic = ThresholdSearch.of(problem.unproven(), problem.thresholds());
        Assume.that(heuristic.obstacle(set).isEmpty());
        long optimum = problem.optimum(set);
        var found = heuristic.solve(set, Deadline.none());
        assertThat(found.worstCase()).hasValue(optimum);
        assertThat(found.lowerBound()).isEmpty();
        var approximate =
                ThresholdSearch.of(problem.within(1.03), problem.thresholds()).solve(set, Deadline.none());
        assertThat(approximate.worstCase().orElseThrow())
                .isLessThanOrEqualTo((long) Math.ceil(1.03 * (double) optimum));
        assertThat(approximate.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum);
    }

    @Property(seed = "1", tries = 300)
    void thePlainEnumerationNeedsNoBisection(@ForAll RandomSets kind, @ForAll long seed) {
        var random = new Random(seed);
        UncertaintySet set = kind.draw(random);
        Choices problem = Choices.ofItems(random);
        var plain = ThresholdSearch.of(problem, problem.thresholds()).withReductions(EnumSet.noneOf(Reduction.class));
        Assume.that(plain.obstacle(set).isEmpty());
        assertThat(plain.solve(set, Deadline.none()).lowerBound()).hasValue(problem.optimum(set));
    }

    @Property(seed = "1", tries = 30)
    void aCallLimitTakesThePlaceOfAListThatIsTooLong(@ForAll long seed) {
        var random = new Random(seed);
        UncertaintySet set = List.of(RandomSets.BANDS, RandomSets.KNAPSACKS, RandomSets.CATEGORIES, RandomSets.GROWING)
                .get(random.nextInt(4))
                .draw(random);
        Choices problem = Choices.ofItems(random);
        var result = ThresholdSearch.of(problem, Thresholds.upTo(1_000_000))
                .withCallLimit(150)
                .solve(set, Deadline.none());
        assertThat(result.calls()).isLessThanOrEqualTo(150);
        assertThat(problem.optimum(set))
                .isBetween(
                        result.lowerBound().orElse(Long.MIN_VALUE),
                        result.worstCase().orElseThrow());
        assertThat(result.lowerBound().isEmpty()).isEqualTo(set instanceof GrowingBudget);
    }

    @Example
    void whatCannotBeEnumeratedIsNamedWithWhatWorks() {
        var search = ThresholdSearch.of(subproblem -> Answer.unknown(), Thresholds.upTo(1000));
        Map<UncertaintySet, String> reasons = Map.of(
                new Globalized(2, Reserve.table(5, 6)), "not convex",
                new GlobalizedSize(2, 1, 2, Reserve.linear(5)), "size of the deviations",
                new RiskBudget(0.05), "ViolationBound.gamma",
                new Bands(1, List.of(new Bands.Band(0.5, 2))), "more than 200000",
                new CategoryBudgets(2, Map.of("a", 1.0, "b", 1.0)), "call limit");
        reasons.forEach(
                (set, reason) -> assertThat(search.obstacle(set).orElseThrow()).contains(reason, "direct strategy"));
        assertThat(search.obstacle(new Ellipsoid(1))).isEmpty();
        assertThat(search.solve(new Ellipsoid(1), Deadline.none()).plan()).isEmpty();
    }
}
