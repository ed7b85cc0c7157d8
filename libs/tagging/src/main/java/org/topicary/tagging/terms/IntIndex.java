package org.topicary.tagging.terms;

/** Numbers distinct ints from 0, in the order in which they come. Open addressing with linear probing, and no boxing. */
public final class IntIndex {
    public static final int ABSENT = -1;

    /** A key in the high half, and its number plus 1 in the low half, so that a look-up touches one cache line. */
    private long[] slots;

    private int size;

    public IntIndex(int expected) {
        slots = new long[4 * Integer.highestOneBit(Math.max(expected, 2))];
    }

    public int size() {
        return size;
    }

    public int find(int key) {
        return (int) slots[slot(key)] - 1;
    }

    /** Gives the key's number, which for a new key is the size before. */
    public int add(int key) {
        int slot = slot(key);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        slots[slot] = (long) key << 32 | ++size;
        if (2 * size > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    slots[slot((int) (entry >> 32))] = entry;
                }
            }
        }
        return size - 1;
    }

    /** In the order of their numbers. */
    public int[] keys() {
        int[] keys = new int[size];
        for (long entry : slots) {
            if (entry != 0) {
                keys[(int) entry - 1] = (int) (entry >> 32);
            }
        }
        return keys;
    }

    private int slot(int key) {
        int mask = slots.length - 1;
        int slot = (key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] != 0 && (int) (slots[slot] >> 32) != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
