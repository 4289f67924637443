package org.gammafold.exact.maxima;

/** A way to minimise a {@link SumOfMaxima}. */
public final class Method {

    enum Kind {
        GROUPS,
        AFFINE_GROUPS,
        QUADRATIC,
        COMBINATIONS,
        VERTICES,
        VERTEX_CUTS,
        COMBINATION_CUTS,
        BOTH_CUTS
    }

    /** Conservative: each maximum takes its own worst case (RC-R). */
    public static final Method SEPARATE = groups(1);

    /** Conservative, but less so: each maximum is bounded by an affine function of the factors (AARC-R). */
    public static final Method AFFINE = affineGroups(1);

    /** Conservative, but less so again: each maximum is bounded by a quadratic function of the factors (QARC-R). */
    public static final Method QUADRATIC = new Method(Kind.QUADRATIC, 1, "QARC-R");
    /** Exact: one copy of the sum for each vertex of the factors. */
    public static final Method VERTICES = new Method(Kind.VERTICES, 0, "vertex enumeration");

    /** Exact: one robust row for each way to pick a piece of every maximum (EORLC). */
    public static final Method COMBINATIONS = new Method(Kind.COMBINATIONS, 0, "EORLC");

    /** Exact: adds only the vertices that are worst for the solutions on the way (Algorithm 1). */
    public static final Method VERTEX_CUTS = new Method(Kind.VERTEX_CUTS, 0, "vertex cuts");

    /** Exact: adds only the combinations that are worst for the solutions on the way (Algorithm 2). */
    public static final Method COMBINATION_CUTS = new Method(Kind.COMBINATION_CUTS, 0, "combination cuts");

    /** Exact: adds both kinds of cut in each round. */
    public static final Method BOTH_CUTS = new Method(Kind.BOTH_CUTS, 0, "both cuts");

    private final Kind kind;
    private final int groupSize;
    private final String name;

    private final double gap;

    private Method(Kind kind, int groupSize, String name) {
        this(kind, groupSize, name, 0);
    }

    private Method(Kind kind, int groupSize, String name, double gap) {
        this.gap = gap;
        this.kind = kind;
        this.groupSize = groupSize;
        this.name = name;
    }

    /** Conservative: each run of {@code size} maxima, in the order they were added, shares one worst case. */
    public static Method groups(int size) {
        return grouped(Kind.GROUPS, size, "RC-R");
    }

    /** As {@link #groups}, with each group bounded by an affine function of the factors. */
    public static Method affineGroups(int size) {
        return grouped(Kind.AFFINE_GROUPS, size, "AARC-R");
    }

    private static Method grouped(Kind kind, int size, String name) {
        if (size < 1) {
            throw new IllegalArgumentException("The size of a group (" + size + ") must be 1 or more.");
        }
        return new Method(kind, size, size == 1 ? name : name + " in groups of " + size);
    }

    /**
     * The same cuts, which stop once the true value is at most this far above the lower bound. Over an ellipsoid the last digits
     * take most of the rounds.
     *
     * @param gap in the units of the cost
     * @throws UnsupportedOperationException for a method that does not cut
     */
    public Method withGap(double gap) {
        if (!cuts()) {
            throw new UnsupportedOperationException(
                    "The method (" + name + ") has no rounds to stop. Use one of the cuts.");
        }
        if (!(gap >= 0)) {
            throw new IllegalArgumentException("The gap (" + gap + ") must be 0 or more.");
        }
        return new Method(kind, groupSize, name, gap);
    }

    /** Whether its optimum is the true one, and not just an upper bound. */
    public boolean isExact() {
        return groupSize == 0;
    }

    Kind kind() {
        return kind;
    }

    double gap() {
        return gap;
    }

    int groupSize() {
        return groupSize;
    }

    boolean cuts() {
        return kind == Kind.VERTEX_CUTS || kind == Kind.COMBINATION_CUTS || kind == Kind.BOTH_CUTS;
    }

    @Override
    public String toString() {
        return name;
    }
}
