package org.topicary.alignment.candidate;

/** The sizes of two sets, and of their intersection, which is not empty. */
public record SetOverlap(double shared, double one, double other) {
    public double jaccard() {
        return shared / (one + other - shared);
    }

    public double cosine() {
        return shared / Math.sqrt(one * other);
    }

    public double inclusion() {
        return shared / Math.min(one, other);
    }

    public double associationStrength() {
        return shared / (one * other);
    }

    /** The symmetric Tversky index (Jimenez et al., 2013), with its parameters taken from the depths of two classes. */
    public double tversky(int oneDepth, int otherDepth) {
        double alpha = (double) Math.min(oneDepth, otherDepth) / (oneDepth + otherDepth);
        // An estimate of what is shared can exceed the smaller set.
        double smaller = Math.max(0, Math.min(one, other) - shared);
        double larger = Math.max(0, Math.max(one, other) - shared);
        double beta = 1 - shared / (shared + smaller + larger);
        return shared / (shared + beta * (alpha * smaller + (1 - alpha) * larger));
    }
}
