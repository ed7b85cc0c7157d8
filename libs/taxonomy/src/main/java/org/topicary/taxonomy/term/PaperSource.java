package org.topicary.taxonomy.term;

import java.util.function.Consumer;
import org.topicary.contracts.classification.Paper;

/** A collection's papers, which need not fit into memory. Each pass gives the same ones in the same order. */
public interface PaperSource {
    void forEach(Consumer<Paper> papers);
}
