package org.topicary.classifier.collection;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.lang3.StringUtils;
import org.topicary.analytics.corpus.PaperTag;
import org.topicary.classifier.classify.Taggers;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.platform.job.JobRun;
import org.topicary.tagging.Tagger;

/** One of a collection's schemes at its current release, in the mode that the collection has for it. */
record CollectionTagger(Tagger tagger, Mode mode) {
    /** So many papers are read, tagged and stored at a time. */
    static final int CHUNK = 400;

    private static final int MAX_PHRASE = 100;

    /** This blocks. */
    static CollectionTagger of(Taggers taggers, String scheme, Mode mode) {
        // Stored tags name no model, so all of a collection's have to come from the same one.
        var options = ClassifyOptions.of(mode, null, null).pinnedTo(null, ModelVersion.UNTRAINED);
        return new CollectionTagger(
                taggers.of(scheme, options, ModelUser.ANYONE).await().indefinitely(), mode);
    }

    String scheme() {
        return tagger.release().scheme();
    }

    int release() {
        return tagger.release().number();
    }

    /** Each paper is reported, so that a cancelled job stops within one. */
    List<Classification> classify(List<Paper> papers, JobRun job, long doneBefore, long total) {
        String stage = "tagging with " + scheme();
        var done = new AtomicLong(doneBefore);
        job.report(stage, doneBefore, total);
        return papers.parallelStream()
                .map(paper -> {
                    Classification result = tagger.classify(paper);
                    job.report(stage, done.incrementAndGet(), total);
                    return result;
                })
                .toList();
    }

    /** As they are stored. */
    static String tags(Classification result) {
        return Json.write(result.topics().stream()
                .map(topic -> new PaperTag(
                        topic.iri(),
                        (float) topic.score(),
                        topic.evidence().isEmpty()
                                ? ""
                                : StringUtils.normalizeSpace(StringUtils.left(
                                                topic.evidence().get(0).text(), MAX_PHRASE))
                                        .toLowerCase(Locale.ROOT)))
                .toList());
    }
}
