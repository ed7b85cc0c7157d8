package org.topicary.analytics.report;

import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.corpus.Corpus;
import org.topicary.analytics.corpus.IndexedVolume;
import org.topicary.analytics.corpus.StringPool;
import org.topicary.contracts.collection.Volume;
import org.topicary.contracts.collection.VolumeReport.ReportTopic;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.language.Postings;
import org.topicary.scheme.Topic;

/** What a report says of a volume or, without one, of the whole collection. */
public final class VolumeSummary {
    private static final int PHRASES = 5;
    private static final int PAPER_IDS = 200;

    private final Corpus corpus;
    private final @Nullable IndexedVolume book;
    private final BitSet papers;
    private final @Nullable IndexedVolume previous;
    private final int size;
    private final Choices choices;
    private final List<Integer> topics;
    private final BitSet covered = new BitSet();
    private final List<ReportTopic> described;

    /**
     * The IRIs that editors have ticked and declined.
     *
     * @param own whether they were submitted for this very volume, and not for earlier editions
     */
    public record Choices(Set<String> ticked, Set<String> declined, boolean own) {
        public static final Choices NONE = new Choices(Set.of(), Set.of(), false);
    }

    /** What editors chose joins the main topics; if that was for an earlier edition, only where it has papers again. */
    public VolumeSummary(Corpus corpus, @Nullable IndexedVolume book, int size, Choices choices) {
        this.corpus = corpus;
        this.book = book;
        this.papers = book == null ? corpus.all() : book.papers();
        this.previous = book == null
                ? null
                : corpus.shelf(book.volume().kind()).before(book).stream()
                        .findFirst()
                        .orElse(null);
        this.size = size;
        this.choices = choices;

        Stream<Integer> remembered = choices.ticked.stream()
                .flatMap(iri -> corpus.scheme.findByIri(iri).stream().boxed())
                .filter(topic -> choices.own || corpus.under(topic).intersects(papers));
        this.topics = Stream.concat(MainTopics.of(corpus, papers, size).stream(), remembered)
                .distinct()
                .map(topic -> Map.entry(topic, corpus.expected(topic, papers)))
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        Map<Integer, Integer> tree = MainTopics.tree(corpus.scheme, topics);
        this.described =
                topics.stream().map(topic -> describe(topic, tree.get(topic))).toList();
    }

    /** As it would be after a submission with these IRIs ticked and unticked, and the others left as they are. */
    public VolumeSummary with(Set<String> tick, Set<String> untick) {
        Set<String> ticked = Stream.concat(
                        described.stream().filter(ReportTopic::ticked).map(ReportTopic::iri), tick.stream())
                .filter(iri -> !untick.contains(iri))
                .collect(toSet());
        Set<String> declined =
                Stream.concat(choices.declined.stream(), untick.stream()).collect(toSet());
        return new VolumeSummary(corpus, book, size, new Choices(ticked, declined, true));
    }

    public int papers() {
        return papers.cardinality();
    }

    public int untagged() {
        return corpus.untagged(papers);
    }

    /** How many different topics its papers have. */
    public int topicCount() {
        return (int)
                IntStream.of(corpus.counts(papers)).filter(count -> count > 0).count();
    }

    public double coverage() {
        return Postings.share(covered.cardinality(), papers());
    }

    public List<ReportTopic> topics() {
        return described;
    }

    public @Nullable Volume previous() {
        return previous == null ? null : previous.volume();
    }

    public List<TopicName> faded() {
        return previous == null
                ? List.of()
                : MainTopics.of(corpus, previous.papers(), size).stream()
                        .filter(topic -> !topics.contains(topic))
                        .map(corpus::name)
                        .toList();
    }

    private ReportTopic describe(int number, @Nullable Integer parent) {
        Topic topic = corpus.scheme.topic(number);
        BitSet own = corpus.about(number);
        BitSet below = corpus.under(number);
        own.and(papers);
        below.and(papers);
        covered.or(below);
        double share = Postings.share(own.cardinality(), papers());
        Double change = previous == null
                ? null
                : Postings.share(
                        share
                                - Postings.share(
                                        previous.count(number),
                                        previous.volume().papers()),
                        1);
        boolean ticked =
                choices.ticked.contains(topic.iri()) || (!choices.own && !choices.declined.contains(topic.iri()));
        return new ReportTopic(
                topic.iri(),
                topic.label(),
                topic.notation(),
                own.cardinality(),
                Math.round(10 * corpus.expected(number, own)) / 10.0,
                share,
                below.cardinality(),
                parent == null ? null : corpus.scheme.topic(parent).iri(),
                change,
                ticked,
                phrases(number, own),
                own.stream()
                        .limit(PAPER_IDS)
                        .mapToObj(paper -> corpus.items.get(paper).id)
                        .toList(),
                !ticked && !choices.declined.contains(topic.iri()));
    }

    private List<String> phrases(int topic, BitSet own) {
        int[] counts = new int[corpus.phrases.size()];
        own.stream()
                .mapToObj(corpus.items::get)
                .mapToInt(item -> item.phrase(topic))
                .filter(phrase -> phrase != StringPool.NONE)
                .forEach(phrase -> counts[phrase]++);
        return Postings.ranked(counts, PHRASES).mapToObj(corpus.phrases::text).toList();
    }
}
