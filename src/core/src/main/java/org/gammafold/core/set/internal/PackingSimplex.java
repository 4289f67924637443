package org.gammafold.core.set.internal;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.core.internal.Costs;

/**
 * The worst case under several knapsacks, by the simplex method in whole numbers. A floating-point solver would make the score
 * depend on the order of the moves.
 *
 * <p>The terms of a column weigh the same, so they strike largest first: some in full, and in a basic column one in part.
 * Changing a term changes only the objective, so the last basis stays feasible and is usually still optimal. The tableau's
 * entries share one denominator (Bareiss), and Bland's rule prevents cycling. Variables are the columns, then the slacks.
 */
public final class PackingSimplex {

    private final SortedDeviations[] columns;
    private final BigInteger unit;
    private final BigInteger[] bounds;
    /** The last entry of a row is the value of its basic variable: a slack, or the part of a term. */
    private final BigInteger[][] tableau;

    private final int last;
    private final int[] basis;
    private final int[] filled;
    private final BigInteger[] basicGains;
    private BigInteger denominator = ONE;

    public PackingSimplex(
            SortedDeviations[] columns,
            List<BigDecimal> bounds,
            List<List<BigDecimal>> weights,
            List<BigDecimal> capacities) {
        this.columns = columns;
        int decimals = Math.max(
                decimals(capacities.stream()),
                decimals(bounds.stream()) + decimals(weights.stream().flatMap(List::stream)));
        unit = BigInteger.TEN.pow(decimals);
        this.bounds = bounds.stream()
                .map(bound -> bound.movePointRight(decimals).toBigIntegerExact())
                .toArray(BigInteger[]::new);
        last = columns.length + capacities.size();
        tableau = new BigInteger[capacities.size()][last + 1];
        for (int row = 0; row < tableau.length; row++) {
            Arrays.fill(tableau[row], ZERO);
            for (int column = 0; column < columns.length; column++) {
                tableau[row][column] = weights.get(column)
                        .get(row)
                        .multiply(new BigDecimal(this.bounds[column]))
                        .toBigIntegerExact();
            }
            tableau[row][columns.length + row] = ONE;
            tableau[row][last] = capacities.get(row).movePointRight(decimals).toBigIntegerExact();
        }
        basis = IntStream.range(columns.length, last).toArray();
        filled = new int[columns.length];
        basicGains = new BigInteger[basis.length];
    }

    /** How many terms of a column strike in full. Changes beyond this rank cannot move the optimum. */
    public int filled(int column) {
        return filled[column];
    }

    public void optimise() {
        do {
            Arrays.setAll(basicGains, row -> basis[row] < columns.length ? gain(basis[row], filled[basis[row]]) : ZERO);
        } while (improve());
    }

    /** The optimum, rounded up. */
    public long value() {
        BigInteger whole = ZERO;
        for (int column = 0; column < columns.length; column++) {
            whole = whole.add(
                    bounds[column].multiply(BigInteger.valueOf(columns[column].sumOfLargest(filled[column]))));
        }
        BigInteger divisor = denominator.multiply(unit);
        return Costs.toLong(whole.multiply(denominator)
                .add(cost(last))
                .add(divisor)
                .subtract(ONE)
                .divide(divisor));
    }

    public double[] duals() {
        return IntStream.range(columns.length, last)
                .mapToDouble(slack -> quotient(cost(slack)))
                .toArray();
    }

    /** How many terms of each column strike, the one in part included. */
    public double[] struck() {
        double[] struck = Arrays.stream(filled).asDoubleStream().toArray();
        for (int row = 0; row < basis.length; row++) {
            if (basis[row] < columns.length) {
                struck[basis[row]] += quotient(tableau[row][last]);
            }
        }
        return struck;
    }

    private boolean improve() {
        for (int turn = 0; turn < last; turn++) {
            int variable = (turn + columns.length) % last;
            BigInteger cost = cost(variable);
            if (variable >= columns.length) {
                if (cost.signum() < 0) {
                    return enter(variable, 1);
                }
            } else if (gain(variable, filled[variable]).multiply(denominator).compareTo(cost) > 0) {
                return enter(variable, 1);
            } else if (filled[variable] > 0
                    && gain(variable, filled[variable] - 1)
                                    .multiply(denominator)
                                    .compareTo(cost)
                            < 0) {
                return enter(variable, -1);
            }
        }
        return false;
    }

    /** Moves a variable up or down until it has passed a whole term, or a basic variable is at a limit. */
    private boolean enter(int variable, int direction) {
        int leaving = -1;
        BigInteger room = ONE;
        BigInteger rate = variable < columns.length ? ONE : ZERO;
        for (int row = 0; row < basis.length; row++) {
            int falls = direction * tableau[row][variable].signum();
            if (falls > 0 || (falls < 0 && basis[row] < columns.length)) {
                BigInteger rowRoom = falls > 0 ? tableau[row][last] : denominator.subtract(tableau[row][last]);
                BigInteger rowRate = tableau[row][variable].abs();
                int order = rowRoom.multiply(rate).compareTo(room.multiply(rowRate));
                if (order < 0 || (order == 0 && leaving >= 0 && turnOf(basis[row]) < turnOf(basis[leaving]))) {
                    leaving = row;
                    room = rowRoom;
                    rate = rowRate;
                }
            }
        }
        if (leaving < 0 || direction < 0) {
            fill(variable, direction);
        }
        if (leaving >= 0) {
            if (direction * tableau[leaving][variable].signum() < 0) {
                fill(basis[leaving], 1);
            }
            pivot(leaving, variable);
        }
        return true;
    }

    /** Slacks come first in Bland's order. Then no dual is negative when a column enters, so none rises past its last term. */
    private int turnOf(int variable) {
        return (variable + basis.length) % last;
    }

    private void fill(int column, int direction) {
        filled[column] += direction;
        for (BigInteger[] row : tableau) {
            row[last] = direction > 0 ? row[last].subtract(row[column]) : row[last].add(row[column]);
        }
    }

    private void pivot(int pivotRow, int variable) {
        BigInteger[] source = tableau[pivotRow];
        if (source[variable].signum() < 0) {
            Arrays.setAll(source, entry -> source[entry].negate());
        }
        BigInteger next = source[variable];
        for (int index = 0; index < tableau.length; index++) {
            BigInteger[] row = tableau[index];
            BigInteger factor = row[variable];
            if (index != pivotRow && (factor.signum() != 0 || !next.equals(denominator))) {
                Arrays.setAll(
                        row,
                        entry -> row[entry]
                                .multiply(next)
                                .subtract(source[entry].multiply(factor))
                                .divide(denominator));
            }
        }
        denominator = next;
        basis[pivotRow] = variable;
    }

    private BigInteger gain(int column, int rank) {
        return bounds[column].multiply(BigInteger.valueOf(columns[column].get(rank)));
    }

    /** What the basic terms lose for one unit of a variable, times the denominator. */
    private BigInteger cost(int variable) {
        BigInteger cost = ZERO;
        for (int row = 0; row < basis.length; row++) {
            cost = cost.add(basicGains[row].multiply(tableau[row][variable]));
        }
        return cost;
    }

    private double quotient(BigInteger numerator) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    private static int decimals(Stream<BigDecimal> values) {
        return Math.max(0, values.mapToInt(BigDecimal::scale).max().orElse(0));
    }
}
