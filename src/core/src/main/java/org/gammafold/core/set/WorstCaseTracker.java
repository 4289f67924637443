package org.gammafold.core.set;

/**
 * Keeps the extra cost of a changing collection of terms. The caller numbers the terms with small slots, from 0. Not
 * thread-safe.
 */
public interface WorstCaseTracker {

    /** Adds a term, or replaces the one in that slot. The deviation is 0 or more. */
    void put(int slot, long deviation, String category);

    /** Empties a slot, which may be empty already. */
    void remove(int slot);

    /**
     * The same value as {@link UncertaintySet#worstCase} gives for the present terms, whatever came before.
     *
     * @throws ArithmeticException if it does not fit a {@code long}
     */
    long extra();
}
