package org.gammafold.timefold.internal.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user is told about terms that cannot be scored. */
final class TermErrors {

    private TermErrors() {}

    static IllegalStateException wrongWayRound(TermConstraint rule, long nominal, long worst, List<Object> match) {
        String message = rule.reward() ? """
                The worst reward or supply (%d) of %s in constraint "%s" is above its nominal one (%d).
                Maybe the two functions are swapped; the second must return the smaller amount, when things go wrong.""" : """
                The worst cost (%d) of %s in constraint "%s" is below its nominal cost (%d).
                Maybe the second function returns the deviation; it must return the whole cost when things go wrong.""";
        return new IllegalStateException(
                message.formatted(worst, match.size() == 1 ? match.get(0) : match, rule.name(), nominal));
    }

    static IllegalStateException overflow(TermConstraint rule, @Nullable ArithmeticException cause) {
        return new IllegalStateException("""
                The terms of constraint "%s" overflow a long.
                Maybe a function returns Long.MAX_VALUE for "never"; use a smaller value, or coarser units.""".formatted(rule.name()), cause);
    }

    static IllegalStateException negativePenalty(TermConstraint rule, long total) {
        return new IllegalStateException("""
                The worst-case total (%d) of constraint "%s" is negative, and Timefold allows no negative penalty.
                Negate both functions and use reward(), whose total may have either sign.""".formatted(total, rule.name()));
    }
}
