package org.gammafold.exact.maxima;

import java.util.Optional;
import org.gammafold.core.Deadline;

/**
 * Finds the worst scenario by choosing a piece of each maximum in turn, as the chosen pieces add up to a linear function. A branch
 * ends when it could not be the worst even if each maximum that is left had its own worst case.
 */
final class PieceSearch {
    private final FixedSum sum;
    private final SearchableSet set;
    private final Deadline deadline;
    /** The sum of the separate worst cases, from each maximum onwards. */
    private final double[] mostLeft;

    private double[] worst = {};
    private double greatest = Double.NEGATIVE_INFINITY;

    PieceSearch(FixedSum sum, SearchableSet set, Deadline deadline) {
        this.sum = sum;
        this.set = set;
        this.deadline = deadline;
        mostLeft = new double[sum.maxima().size() + 1];
        for (int maximum = mostLeft.length - 2; maximum >= 0 && !deadline.isOver(); maximum--) {
            mostLeft[maximum] = mostLeft[maximum + 1]
                    + sum.maxima().get(maximum).stream()
                            .mapToDouble(
                                    piece -> piece.nominal() + set.reach(piece.addSlopes(1, new double[set.count()])))
                            .max()
                            .orElseThrow();
        }
    }

    /** Empty if the deadline came first. */
    Optional<double[]> worst() {
        return search(0, sum.linear().nominal(), sum.linear().addSlopes(1, new double[set.count()]))
                ? Optional.of(worst)
                : Optional.empty();
    }

    private boolean search(int chosen, double nominal, double[] slopes) {
        if (deadline.isOver()) {
            return false;
        }
        double[] scenario = set.furthest(slopes);
        double value = sum.in(scenario);
        if (value > greatest) {
            greatest = value;
            worst = scenario;
        }
        double most = nominal + SearchableSet.product(slopes, scenario) + mostLeft[chosen];
        if (chosen == sum.maxima().size() || most <= greatest + 1e-12 * Math.abs(greatest)) {
            return true;
        }
        for (FixedPiece piece : sum.maxima().get(chosen)) {
            if (!search(chosen + 1, nominal + piece.nominal(), piece.addSlopes(1, slopes.clone()))) {
                return false;
            }
        }
        return true;
    }
}
