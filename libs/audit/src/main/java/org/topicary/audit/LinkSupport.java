package org.topicary.audit;

/**
 * The link-prediction features of a parent link, computed with that link held out. A sound link joins topics that share
 * words and neighbours, and whose neighbourhoods use each other's words; a wrong one stands alone.
 *
 * @param sharedWords the rarity of the words in both labels
 * @param sharedNeighbours how many topics are linked to both, in any way
 * @param nearness the chance that a short random walk from one ends at the other, against that of ending anywhere
 * @param sharedContext the rarity of each one's words that the other's neighbours have
 * @param siblings how many other children the parent has
 * @param sole whether it is the child's only parent
 */
record LinkSupport(
        int child,
        int parent,
        double sharedWords,
        int sharedNeighbours,
        double nearness,
        double sharedContext,
        int siblings,
        boolean sole) {

    /**
     * 1 for a link that nothing supports. The signals count alike, and all but the words with diminishing returns. A
     * parent of many is more likely a real field, and a sole parent has no other to contradict it.
     */
    double suspicion() {
        double support =
                2 * sharedWords + Math.log1p(nearness) / 2 + sharedContext + Math.log1p(siblings) + (sole ? 3 : 0);
        return Math.round(1000 / (1 + support / 3)) / 1000.0;
    }
}
