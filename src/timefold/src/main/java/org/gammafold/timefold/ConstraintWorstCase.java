package org.gammafold.timefold;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The worst case of one robust constraint, or of one of its groups. Totals are in the units of the terms, before the
 * constraint's weight.
 *
 * @param constraint the constraint's name
 * @param budget the budget's name, or null for the default
 * @param group what {@code per} returned, or null
 * @param reward whether the total is a gain or a supply, so that its worst case is lower
 * @param nominal the total if nothing goes wrong
 * @param worstCase the total in the worst case
 * @param limit what {@code atMost} allows or {@code atLeast} demands, or null
 * @param terms every term
 */
public record ConstraintWorstCase(
        String constraint,
        @Nullable String budget,
        @Nullable Object group,
        boolean reward,
        long nominal,
        long worstCase,
        @Nullable Long limit,
        List<Term> terms) {

    public ConstraintWorstCase {
        terms = List.copyOf(terms);
    }

    /** The terms that go wrong in the worst case, largest deviation first. */
    public List<Term> goingWrong() {
        return terms.stream()
                .filter(term -> term.share() > 0)
                .sorted(Comparator.comparingLong(Term::deviation).reversed())
                .toList();
    }

    /**
     * One match of the constraint.
     *
     * @param match the objects of the match, one to four
     * @param category the term's category, or the empty string
     * @param nominal its value as planned
     * @param worst its value if it goes wrong in full
     * @param share how much of its deviation strikes in the worst case: 0 for none, 1 for all of it
     */
    public record Term(List<Object> match, String category, long nominal, long worst, double share) {

        /** How far the worst value is from the nominal one. */
        public long deviation() {
            return Math.abs(worst - nominal);
        }
    }
}
