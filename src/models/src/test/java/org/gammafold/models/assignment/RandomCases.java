package org.gammafold.models.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.NumberSizes;

/** Small random problems, and every plan of one. */
public final class RandomCases {

    private RandomCases() {}

    /** About a quarter of the cells are 0. */
    public static long[][] matrix(Random random, int rows, int columns, int bound) {
        return IntStream.range(0, rows)
                .mapToObj(row -> random.longs(columns, -bound / 3, bound)
                        .map(value -> Math.max(0, value))
                        .toArray())
                .toArray(long[][]::new);
    }

    /** With values below bound × factor. */
    static long[][] matrix(Random random, int rows, int columns, int bound, long factor) {
        return map(matrix(random, rows, columns, bound), NumberSizes.blowUp(random, factor));
    }

    static long[][] map(long[][] matrix, LongUnaryOperator change) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(change).toArray())
                .toArray(long[][]::new);
    }

    public static long[][] symmetric(long[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            matrix[row][row] = 0;
            for (int column = 0; column < row; column++) {
                matrix[column][row] = matrix[row][column];
            }
        }
        return matrix;
    }

    /** For deviations of about this size. */
    static UncertaintySet set(Random random, long size) {
        return switch (random.nextInt(8)) {
            case 0 -> new Budget(random.nextInt(8) / 2.0);
            case 6 -> new Budget(random.nextInt(400) / 100.0);
            case 1 -> new Ellipsoid(random.nextInt(6) / 2.0);
            case 2 -> new CappedEllipsoid(random.nextInt(6) / 2.0);
            case 3 -> new Globalized(random.nextInt(6), Reserve.linear((double) size * random.nextInt(12)));
            case 4 -> new Globalized(random.nextInt(6), Reserve.quadratic((double) size * random.nextInt(5)));
            case 5 -> new GrowingBudget(random.nextInt(3), 0.25);
            default -> new Budget(random.nextInt(6));
        };
    }

    /** Whether a linear model can state the set exactly. */
    static boolean isLinear(UncertaintySet set) {
        return !(set instanceof Ellipsoid || set instanceof CappedEllipsoid);
    }

    /** Every way to give each of some entities one of some values, with or without repeating a value. */
    public static List<int[]> plans(int entities, int values, boolean distinct) {
        var plans = new ArrayList<int[]>();
        for (int code = 0; code < Math.pow(values, entities); code++) {
            var plan = new int[entities];
            for (int entity = 0, rest = code; entity < entities; entity++, rest /= values) {
                plan[entity] = rest % values;
            }
            if (!distinct || IntStream.of(plan).distinct().count() == entities) {
                plans.add(plan);
            }
        }
        return plans;
    }
}
