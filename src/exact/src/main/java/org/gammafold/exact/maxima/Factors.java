package org.gammafold.exact.maxima;

/**
 * The uncertain numbers ζ that a sum of maxima depends on. Each is 0 as planned and at most 1 away from it, and their absolute
 * values add up to at most Γ.
 *
 * @param count how many there are, numbered from 0
 * @param gamma Γ, 0 or more
 * @param bothWays whether each ranges from −1 to 1, and not from 0 to 1
 */
public record Factors(int count, double gamma, boolean bothWays) {

    public Factors {
        if (count < 0 || !(gamma >= 0)) {
            throw new IllegalArgumentException(
                    "The number of factors (%d) and their gamma (%s) must be 0 or more.".formatted(count, gamma));
        }
        gamma = Math.min(gamma, count);
    }

    /** Each factor is anywhere from −1 to 1. */
    public static Factors box(int count) {
        return budget(count, count);
    }

    /** Each factor is from −1 to 1, and at most Γ of them are at an end. */
    public static Factors budget(int count, double gamma) {
        return new Factors(count, gamma, true);
    }

    /** The same, for factors that only rise, such as delays. */
    public Factors upwardOnly() {
        return new Factors(count, gamma, false);
    }
}
