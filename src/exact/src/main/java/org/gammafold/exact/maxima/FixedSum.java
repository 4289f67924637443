package org.gammafold.exact.maxima;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.exact.linear.Variable;

/** A sum of maxima whose variables have values, so that it depends on the factors alone. */
record FixedSum(FixedPiece linear, List<List<FixedPiece>> maxima) {

    static FixedSum of(SumOfMaxima sum, ToDoubleFunction<Variable> values) {
        return new FixedSum(
                new FixedPiece(sum.linear(), values),
                sum.maxima().stream()
                        .map(pieces -> pieces.stream()
                                .map(piece -> new FixedPiece(piece, values))
                                .toList())
                        .toList());
    }

    /** Which piece of each maximum is the greatest in a scenario. */
    List<Integer> greatestPieces(double[] scenario) {
        return maxima.stream()
                .map(pieces -> IntStream.range(0, pieces.size())
                        .boxed()
                        .max(Comparator.comparingDouble(
                                piece -> pieces.get(piece).in(scenario)))
                        .orElseThrow())
                .toList();
    }

    double in(double[] scenario) {
        double sum = linear.in(scenario);
        for (List<FixedPiece> pieces : maxima) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (FixedPiece piece : pieces) {
                greatest = Math.max(greatest, piece.in(scenario));
            }
            sum += greatest;
        }
        return sum;
    }
}
