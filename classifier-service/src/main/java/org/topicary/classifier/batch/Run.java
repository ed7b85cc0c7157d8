package org.topicary.classifier.batch;

import java.util.List;
import org.topicary.contracts.classification.Paper;

/** Papers of one batch that are tagged in one turn, and stored in one transaction. */
record Run(String batch, String owner, TaggerSettings settings, List<Placed> papers) {
    /** A paper and its position in the upload. */
    record Placed(long position, Paper paper) {}
}
