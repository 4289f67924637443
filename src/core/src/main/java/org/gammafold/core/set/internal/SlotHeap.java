package org.gammafold.core.set.internal;

import java.util.Arrays;

/** A binary max-heap of slots with non-zero keys, which can find any slot in O(1). Positions count from 1. */
final class SlotHeap {

    private long[] keys = new long[8];
    private int[] slots = new int[8];
    private int[] positions = new int[8];
    private int size;

    int size() {
        return size;
    }

    boolean contains(int slot) {
        return slot < positions.length && positions[slot] != 0;
    }

    /** 0 if the heap is empty. */
    long topKey() {
        return size == 0 ? 0 : keys[1];
    }

    void add(int slot, long key) {
        if (++size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = Arrays.copyOf(slots, 2 * size);
        }
        if (slot >= positions.length) {
            positions = Arrays.copyOf(positions, 2 * slot);
        }
        settle(size, slot, key);
    }

    int pop() {
        int slot = slots[1];
        changeOrRemove(slot, 0);
        return slot;
    }

    /** A key of 0 removes the slot. */
    void changeOrRemove(int slot, long key) {
        int position = positions[slot];
        if (key != 0) {
            settle(position, slot, key);
            return;
        }
        positions[slot] = 0;
        int last = size--;
        if (position != last) {
            settle(position, slots[last], keys[last]);
        }
    }

    private void settle(int from, int slot, long key) {
        int position = from;
        while (position > 1 && keys[position / 2] < key) {
            place(position, slots[position / 2], keys[position / 2]);
            position /= 2;
        }
        for (int child = 2 * position; child <= size; child = 2 * position) {
            if (child < size && keys[child + 1] > keys[child]) {
                child++;
            }
            if (keys[child] <= key) {
                break;
            }
            place(position, slots[child], keys[child]);
            position = child;
        }
        place(position, slot, key);
    }

    private void place(int position, int slot, long key) {
        keys[position] = key;
        slots[position] = slot;
        positions[slot] = position;
    }
}
