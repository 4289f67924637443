package org.gammafold.models.assignment.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.models.assignment.ThresholdCase;

class SwapTableTest {

    @Property(seed = "1", tries = 200)
    void theTablePricesEverySwapExactly(@ForAll long seed) {
        var random = new ThresholdCase(seed);
        var table = new SwapTable(random.data, random.start);
        table.reprice(random.surcharge);
        for (int swap = 0; swap < 20; swap++) {
            int one = random.random.nextInt(random.data.size - 1);
            int other = one + 1 + random.random.nextInt(random.data.size - 1 - one);
            double expected = random.cost(table.plan) + table.leastChange(one, other) + table.furtherChange(one, other);

            table.swap(one, other);

            assertThat(random.cost(table.plan)).isEqualTo(expected);
        }
    }
}
