package org.topicary.classifier.learning;

import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.collection.PaperScan;
import org.topicary.contracts.classification.Paper;
import org.topicary.taxonomy.term.PaperSource;

/** A collection as it was on the first pass. Later passes leave out the papers added since, and find removed ones empty. */
final class FrozenPapers implements PaperSource {
    private static final Paper REMOVED = Paper.of(null, null);

    private final PaperScan scan;
    private final UUID collection;
    private long @Nullable [] keys;

    FrozenPapers(PaperScan scan, UUID collection) {
        this.scan = scan;
        this.collection = collection;
    }

    @Override
    public void forEach(Consumer<Paper> papers) {
        long[] known = keys;
        if (known == null) {
            LongStream.Builder seen = LongStream.builder();
            scan.forEach(collection, stored -> {
                seen.add(stored.key());
                papers.accept(stored.paper());
            });
            keys = seen.build().toArray();
            return;
        }
        var next = new AtomicInteger();
        scan.forEach(collection, stored -> {
            int place = Arrays.binarySearch(known, stored.key());
            while (place >= next.get()) {
                papers.accept(place == next.getAndIncrement() ? stored.paper() : REMOVED);
            }
        });
    }
}
