package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A word or cell of a file, read as a number. Each method takes what the value stands for, to name it in a fault. */
record Value(Line line, String text) {

    /** Sums over the largest instances stay far inside a {@code long}. */
    static final long LARGEST = 1_000_000_000;

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+");

    boolean isNumber() {
        return NUMBER.matcher(text).matches();
    }

    BigDecimal signed(String what) {
        if (!isNumber()) {
            throw fault(
                    what,
                    DECIMAL_COMMA.matcher(text).matches()
                            ? "has a comma. Write decimals with a point, and thousands without a separator"
                            : "is not a number");
        }
        var number = new BigDecimal(text);
        if (number.abs().compareTo(BigDecimal.valueOf(LARGEST)) > 0) {
            throw fault(what, "is past the limit of " + LARGEST);
        }
        return number;
    }

    BigDecimal decimal(String what) {
        BigDecimal number = signed(what);
        if (number.signum() < 0) {
            throw fault(what, "must be 0 or more");
        }
        return number;
    }

    long whole(String what) {
        return scaled(what, 0, "must be a whole number");
    }

    /** A number of things, checked before anything is allocated for them. */
    int count(String what, int most) {
        if (isNumber() && new BigDecimal(text).compareTo(BigDecimal.valueOf(most)) > 0) {
            throw fault(what, "is past the limit of " + most);
        }
        long count = whole(what);
        if (count == 0) {
            throw fault(what, "must be 1 or more");
        }
        return (int) count;
    }

    /** A time or a cost, in steps of a unit. */
    long steps(String what, Unit unit) {
        long steps = scaled(what, unit.decimals(), "may have " + unit + " at most. Round it, or use a smaller unit");
        if (steps > Node.NEVER) {
            throw fault(
                    what,
                    "is too large to be counted to " + unit
                            + ". Count from a later start, or round the file's numbers");
        }
        return steps;
    }

    private long scaled(String what, int decimals, String rule) {
        BigDecimal number = decimal(what).movePointRight(decimals);
        if (number.stripTrailingZeros().scale() > 0) {
            throw fault(what, rule);
        }
        return number.longValueExact();
    }

    BadInputException fault(String what, String problem) {
        return line.fault("The %s (%s) %s.".formatted(what, Line.quote(text), problem));
    }
}
