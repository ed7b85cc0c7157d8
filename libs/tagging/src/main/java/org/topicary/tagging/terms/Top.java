package org.topicary.tagging.terms;

import java.util.Arrays;

/** The ids with the highest of the scores that it is offered. Of equal scores, the lower id wins. */
public final class Top {
    /** A min-heap. An entry has its score in the high half, as an int that sorts alike, and its id inverted in the low. */
    private final long[] heap;

    private int size;

    public Top(int capacity) {
        heap = new long[capacity];
    }

    public void offer(int id, float score) {
        int bits = Float.floatToRawIntBits(score);
        long entry = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | (Integer.MAX_VALUE - id);
        if (size < heap.length) {
            int at = size++;
            for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
                heap[at] = heap[(at - 1) / 2];
            }
            heap[at] = entry;
        } else if (size > 0 && entry > heap[0]) {
            replaceLeast(entry);
        }
    }

    /** Best first. */
    public int[] ids() {
        long[] sorted = Arrays.copyOf(heap, size);
        Arrays.sort(sorted);
        int[] ids = new int[size];
        Arrays.setAll(ids, rank -> Integer.MAX_VALUE - (int) sorted[sorted.length - 1 - rank]);
        return ids;
    }

    /** The places of an array's highest positive values, best first. */
    public static int[] positive(float[] scores, int count) {
        var top = new Top(Math.min(count, scores.length));
        float least = 0;
        for (int id = 0; id < scores.length; id++) {
            if (scores[id] > least) {
                top.offer(id, scores[id]);
                least = top.size > 0 && top.size == top.heap.length
                        ? Float.intBitsToFloat((int) (top.heap[0] >> 32))
                        : 0;
            }
        }
        return top.ids();
    }

    private void replaceLeast(long entry) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && heap[child + 1] < heap[child]) {
                child++;
            }
            if (heap[child] >= entry) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = entry;
    }
}
