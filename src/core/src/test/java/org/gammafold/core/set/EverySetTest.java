package org.gammafold.core.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Robustness;

class EverySetTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    @Property(seed = "1", tries = 4000)
    void theWorstCaseIsThatOfTheDefinition(@ForAll RandomSets kind, @ForAll long seed) {
        var random = new Random(seed);
        UncertaintySet set = kind.draw(random);
        Deviations terms = RandomSets.terms(random);
        double expected = new Definitions(terms).extra(set);
        WorstCase worst = set.worstCase(terms);
        assertThat(worst.extra()).as("%s", set).isEqualTo((long) Math.ceil(expected - 1e-7));

        Threshold tightest = set.tightest(terms);
        assertThat(dual(set, terms, tightest))
                .as("%s at %s", set, tightest)
                .isCloseTo(expected, within(expected == 0 ? 2e-3 : 1e-7));

        double struck = IntStream.range(0, terms.size())
                .mapToDouble(term -> worst.shares().get(term) * (double) terms.get(term))
                .sum();
        assertThat(struck - reserveDrawn(set, worst, tightest)).as("%s", set).isCloseTo(expected, within(1e-7));
    }

    @Property(seed = "1", tries = 600)
    void aTrackerForgetsItsHistory(@ForAll RandomSets kind, @ForAll long seed) {
        var random = new Random(seed);
        UncertaintySet set = kind.draw(random);
        WorstCaseTracker tracker = set.tracker();
        var values = new TreeMap<Integer, Long>();
        var categories = new TreeMap<Integer, String>();
        long range = new long[] {4, 60, 1L << 50}[random.nextInt(3)];
        for (int step = 0; step < 120; step++) {
            int slot = random.nextInt(20);
            if (random.nextInt(step < 60 ? 4 : 2) == 0) {
                tracker.remove(slot);
                values.remove(slot);
                categories.remove(slot);
            } else {
                values.put(slot, random.nextLong(range));
                categories.put(slot, RandomSets.category(random));
                tracker.put(slot, values.get(slot), categories.get(slot));
            }
            if (random.nextInt(3) == 0) {
                var terms = Deviations.of(
                        values.values().stream().mapToLong(Long::longValue).toArray(),
                        categories.values().toArray(String[]::new));
                assertThat(tracker.extra())
                        .as("%s", set)
                        .isEqualTo(set.worstCase(terms).extra());
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void aSetSurvivesJson(@ForAll RandomSets kind, @ForAll long seed) throws JsonProcessingException {
        var random = new Random(seed);
        Robustness robustness = Robustness.of(kind.draw(random)).withBudget("demand", kind.draw(random));
        assertThat(JSON.readValue(JSON.writeValueAsString(robustness), Robustness.class))
                .isEqualTo(robustness);
    }

    private static double dual(UncertaintySet set, Deviations terms, Threshold threshold) {
        return set.price(threshold)
                + IntStream.range(0, terms.size())
                        .mapToDouble(term -> set.surcharge(terms.get(term), terms.category(term), threshold))
                        .sum();
    }

    private static double reserveDrawn(UncertaintySet set, WorstCase worst, Threshold tightest) {
        if (set instanceof Globalized globalized) {
            return globalized.reserveFor(
                    (int) worst.shares().stream().filter(share -> share > 0).count());
        }
        return set instanceof GlobalizedSize ? tightest.values().get(2) : 0;
    }
}
