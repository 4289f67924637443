package org.gammafold.core.set;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tracker that is told of each term as it comes and as it goes, with its category. */
abstract class CategoryTracker implements WorstCaseTracker {

    record Term(int slot, long deviation, String category) {}

    private @Nullable Term[] terms = new Term[8];

    /** @param sign 1 for a term that comes, −1 for one that goes */
    abstract void change(Term term, int sign);

    @Override
    public final void put(int slot, long deviation, String category) {
        var term = new Term(slot, deviation, category);
        if (slot >= terms.length) {
            terms = Arrays.copyOf(terms, 2 * slot);
        }
        if (!term.equals(terms[slot])) {
            remove(slot);
            terms[slot] = term;
            change(term, 1);
        }
    }

    @Override
    public final void remove(int slot) {
        Term term = slot < terms.length ? terms[slot] : null;
        if (term != null) {
            terms[slot] = null;
            change(term, -1);
        }
    }

    final Stream<Term> terms() {
        return Arrays.stream(terms).filter(Objects::nonNull);
    }
}
