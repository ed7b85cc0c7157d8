package org.topicary.tagging.terms;

/** A sparse vector over a {@link Vocabulary}, of length 1 unless it is empty. The arrays are shared: do not write to them. */
public final class TermVector {
    private static final int LEVELS = 255;

    public final int[] ids;
    public final float[] values;

    public TermVector(int[] ids, float[] values) {
        this.ids = ids;
        this.values = values;
        float squares = 0;
        for (float value : values) {
            squares += value * value;
        }
        float scale = squares == 0 ? 0 : (float) (1 / Math.sqrt(squares));
        for (int i = 0; i < values.length; i++) {
            values[i] *= scale;
        }
    }

    public static TermVector unpack(int[] packed) {
        int[] ids = new int[packed.length];
        float[] values = new float[packed.length];
        for (int i = 0; i < packed.length; i++) {
            ids[i] = packed[i] >>> Byte.SIZE;
            values[i] = packed[i] & LEVELS;
        }
        return new TermVector(ids, values);
    }

    /** In half the memory: each id with a byte for its value. */
    public int[] pack() {
        float largest = 0;
        for (float value : values) {
            largest = Math.max(largest, value);
        }
        int[] packed = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            packed[i] = ids[i] << Byte.SIZE | Math.max(1, Math.round(values[i] / largest * LEVELS));
        }
        return packed;
    }

    /** The same with no more than so many terms, the heaviest. */
    public TermVector heaviest(int count) {
        if (ids.length <= count) {
            return this;
        }
        int[] kept = Top.positive(values, count);
        float[] keptValues = new float[kept.length];
        for (int i = 0; i < kept.length; i++) {
            keptValues[i] = values[kept[i]];
            kept[i] = ids[kept[i]];
        }
        return new TermVector(kept, keptValues);
    }
}
