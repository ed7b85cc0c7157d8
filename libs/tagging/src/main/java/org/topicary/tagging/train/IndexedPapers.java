package org.topicary.tagging.train;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.model.TrainingReport.UnmatchedSubjects;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.mention.Passage;
import org.topicary.tagging.train.NearDuplicates.Fingerprint;

/**
 * The papers to train on, with their subjects matched to one release. Their text waits in a temporary file, since
 * training reads it more than once and it may not fit into memory.
 */
public final class IndexedPapers implements Closeable {
    private final SubjectMatcher matcher;
    private final int maxPapers;
    private final FileChannel spool;
    private final List<Entry> entries = new ArrayList<>();
    private int withoutSubjects;
    private int withoutTopics;
    private int withoutText;

    /** One paper, whose text is so many bytes of the file from an offset. The topics are in ascending order. */
    @SuppressWarnings("ArrayRecordComponent") // None is compared.
    record Entry(long offset, int bytes, int[] topics, Fingerprint fingerprint) {}

    public IndexedPapers(Snapshot snapshot, int maxPapers) throws IOException {
        this.matcher = new SubjectMatcher(snapshot);
        this.maxPapers = maxPapers;
        this.spool = FileChannel.open(
                Files.createTempFile("topicary", ".papers"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** A paper that has no words, or no subject of the scheme, is only counted. */
    public void add(Paper paper) {
        int[] topics = matcher.topics(paper.subjects());
        List<Passage> passages = topics.length == 0 ? List.of() : Passage.of(paper);
        if (paper.subjects().isEmpty()) {
            withoutSubjects++;
        } else if (topics.length == 0) {
            withoutTopics++;
        } else if (passages.isEmpty()) {
            withoutText++;
        } else if (entries.size() == maxPapers) {
            throw ProblemCode.LIMIT_EXCEEDED.because(
                    String.format(Locale.ROOT, "A model is trained on at most %,d papers. Send a sample.", maxPapers));
        } else {
            spool(paper, topics, Fingerprint.of(passages));
        }
    }

    public int size() {
        return entries.size();
    }

    /** The notes, of how the papers were read, may say why they are too few. */
    public void requireEnough(List<String> notes) {
        if (size() < Split.LEAST_PAPERS) {
            throw tooFew(size(), notes);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    List<Entry> entries() {
        return entries;
    }

    Paper paper(Entry entry) {
        try {
            byte[] json = Channels.newInputStream(spool.position(entry.offset)).readNBytes(entry.bytes);
            return Json.MAPPER.readValue(json, Paper.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    UnmatchedSubjects unmatched() {
        return matcher.unmatched();
    }

    /** A sentence for each kind of paper that was left out. */
    List<String> leftOut() {
        return Stream.of(
                        Map.entry(withoutSubjects, "no subjects"),
                        Map.entry(withoutTopics, "no subject that is a topic of the scheme"),
                        Map.entry(withoutText, "no words"))
                .filter(kind -> kind.getKey() > 0)
                .map(kind -> String.format(
                        Locale.ROOT,
                        kind.getKey() == 1
                                ? "%,d paper has %s, and was left out."
                                : "%,d papers have %s, and were left out.",
                        kind.getKey(),
                        kind.getValue()))
                .toList();
    }

    ProblemException tooFew(int distinct, List<String> notes) {
        var sentences = new ArrayList<>(List.of("Training needs at least " + Split.LEAST_PAPERS
                + " different papers with subjects of the scheme, and these are " + distinct + "."));
        sentences.addAll(leftOut());
        List<String> strangers = unmatched().commonest().stream()
                .limit(3)
                .map(each -> "'" + each.subject() + "'")
                .toList();
        if (!strangers.isEmpty()) {
            sentences.add("Subjects such as " + String.join(", ", strangers) + " are not in the scheme.");
        }
        notes.stream().limit(3).forEach(sentences::add);
        return ProblemCode.INVALID_INPUT.because(String.join(" ", sentences));
    }

    private void spool(Paper paper, int[] topics, Fingerprint fingerprint) {
        var text = new Paper(
                paper.id(),
                paper.title(),
                paper.abstractText(),
                paper.keywords(),
                paper.text(),
                List.of(),
                null,
                null,
                List.of(),
                null);
        try {
            byte[] json = Json.MAPPER.writeValueAsBytes(text);
            entries.add(new Entry(spool.size(), json.length, topics, fingerprint));
            Channels.newOutputStream(spool.position(spool.size())).write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
