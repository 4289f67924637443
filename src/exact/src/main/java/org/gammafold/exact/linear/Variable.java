package org.gammafold.exact.linear;

/** An unknown of one {@link LinearModel}, which creates it. */
public final class Variable {

    private final int index;
    private final String name;
    private final double lower;
    private final double upper;
    private final boolean integer;

    Variable(int index, String name, double lower, double upper, boolean integer) {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(
                    "The variable (%s) has no value from %s to %s. Give the lower bound first."
                            .formatted(name, lower, upper));
        }
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
    }

    /** Its place in {@link LinearModel#variables}. */
    public int index() {
        return index;
    }

    /** Its name in messages and exports, which need not be unique. */
    public String name() {
        return name;
    }

    /** Its least value, which may be negative infinity. */
    public double lower() {
        return lower;
    }

    /** Its greatest value, which may be infinity. */
    public double upper() {
        return upper;
    }

    /** Whether it takes only whole values. */
    public boolean isInteger() {
        return integer;
    }

    boolean isBinary() {
        return integer && lower == 0 && upper == 1;
    }

    @Override
    public String toString() {
        return name;
    }
}
