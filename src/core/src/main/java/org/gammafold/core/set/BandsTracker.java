package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.gammafold.core.internal.Costs;
import org.gammafold.core.set.internal.SortedDeviations;

/** A weighted sum of budgets, added up again only when one of the ranks that they reach has changed. */
final class BandsTracker implements WorstCaseTracker {

    private record Layer(BigDecimal width, int whole, BigDecimal widthOfNext) {

        static Layer of(Bands.Band layer) {
            var width = BigDecimal.valueOf(layer.share());
            BigDecimal fraction = BigDecimal.valueOf(layer.count()).remainder(BigDecimal.ONE);
            return new Layer(width, (int) layer.count(), width.multiply(fraction));
        }
    }

    private final List<Layer> layers;
    private final int reach;
    private final SortedDeviations sorted = new SortedDeviations();
    private long[] values = new long[8];
    private boolean changed;
    private long extra;

    BandsTracker(List<Bands.Band> layers) {
        this.layers = layers.stream().map(Layer::of).toList();
        reach = this.layers.get(layers.size() - 1).whole();
    }

    @Override
    public void put(int slot, long deviation, String category) {
        if (slot >= values.length) {
            values = Arrays.copyOf(values, 2 * slot);
        }
        changed |= sorted.replace(values[slot], deviation) <= reach;
        values[slot] = deviation;
    }

    @Override
    public void remove(int slot) {
        put(slot, 0, Deviations.NO_CATEGORY);
    }

    @Override
    public long extra() {
        if (changed) {
            var sum = BigDecimal.ZERO;
            for (Layer layer : layers) {
                sum = sum.add(layer.width().multiply(BigDecimal.valueOf(sorted.sumOfLargest(layer.whole()))))
                        .add(layer.widthOfNext().multiply(BigDecimal.valueOf(sorted.get(layer.whole()))));
            }
            extra = Costs.roundedUp(sum);
            changed = false;
        }
        return extra;
    }
}
