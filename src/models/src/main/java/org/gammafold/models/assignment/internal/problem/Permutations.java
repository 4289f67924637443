package org.gammafold.models.assignment.internal.problem;

import java.util.BitSet;

/** Mends plans in which no value may be used twice. */
public final class Permutations {

    private Permutations() {}

    /** A permutation that starts with the given values, but for those that are negative or repeat an earlier one. */
    public static int[] completed(int[] given, int size) {
        var plan = new int[size];
        var taken = new BitSet(size);
        for (int index = 0; index < size; index++) {
            boolean keeps = index < given.length && given[index] >= 0 && !taken.get(given[index]);
            plan[index] = keeps ? given[index] : -1;
            if (keeps) {
                taken.set(plan[index]);
            }
        }
        for (int index = 0; index < size; index++) {
            if (plan[index] < 0) {
                plan[index] = taken.nextClearBit(0);
                taken.set(plan[index]);
            }
        }
        return plan;
    }
}
