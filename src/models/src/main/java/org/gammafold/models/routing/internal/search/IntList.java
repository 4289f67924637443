package org.gammafold.models.routing.internal.search;

import java.util.Arrays;

/** A growing list of ints. */
final class IntList {

    private int[] values = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    void addAll(IntList other) {
        for (int i = 0; i < other.size; i++) {
            add(other.values[i]);
        }
    }

    int count(int value) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += values[i] == value ? 1 : 0;
        }
        return count;
    }

    void clear() {
        size = 0;
    }
}
