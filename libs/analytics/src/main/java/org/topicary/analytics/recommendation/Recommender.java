package org.topicary.analytics.recommendation;

import static java.util.Comparator.comparingDouble;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.corpus.Corpus;
import org.topicary.analytics.corpus.IndexedVolume;
import org.topicary.analytics.corpus.MappedList;
import org.topicary.analytics.report.MainTopics;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.language.Postings;

/**
 * Finds a catalogue's volumes that are like a given one, by their topics alone, as Smart Book Recommender does. The
 * similarity is the cosine of the square roots of the topics' counts, which keeps a few large topics from deciding.
 */
public final class Recommender {
    private static final int COMPARED = 8;

    private final Corpus source;
    private final IndexedVolume book;
    private final Corpus catalogue;

    /**
     * Which volumes may be recommended. What is null restricts nothing.
     *
     * @param topic they must have a paper under it
     */
    public record Filter(
            @Nullable VolumeKind kind,
            @Nullable Integer from,
            @Nullable Integer until,
            @Nullable String topic,
            boolean otherSeries,
            int minPapers) {}

    private record Scored(IndexedVolume book, double similarity) {}

    /** Both collections are under the same release. */
    public Recommender(Corpus source, IndexedVolume book, Corpus catalogue) {
        this.source = source;
        this.book = book;
        this.catalogue = catalogue;
    }

    /** The most similar first. The comparisons are made only of those that are read. */
    public List<Recommendation> recommend(Filter filter) {
        double[] wanted = new double[source.scheme.size()];
        IntStream.range(0, book.topics.length).forEach(i -> wanted[book.topics[i]] = Math.sqrt(book.counts[i]));
        List<Integer> own = MainTopics.of(source, book.papers(), COMPARED);
        List<Scored> ranked = catalogue.shelf(filter.kind).books().stream()
                .map(other -> new Scored(other, cosine(wanted, other)))
                .filter(scored -> scored.similarity > 0)
                .sorted(comparingDouble(Scored::similarity).reversed())
                .filter(allowed(filter))
                .toList();
        return new MappedList<>(
                ranked,
                scored -> new Recommendation(
                        scored.book.volume(), Postings.share(scored.similarity, 1), compare(own, scored.book)));
    }

    private double cosine(double[] wanted, IndexedVolume other) {
        double product = 0;
        for (int i = 0; i < other.topics.length; i++) {
            product += wanted[other.topics[i]] * Math.sqrt(other.counts[i]);
        }
        return product == 0
                ? 0
                : product
                        / Math.sqrt((double) IntStream.of(book.counts).sum()
                                * IntStream.of(other.counts).sum());
    }

    /** A volume that shares papers with the given one is the same one under another name. */
    private Predicate<Scored> allowed(Filter filter) {
        BitSet same = source == catalogue ? book.papers() : new BitSet();
        BitSet onTopic = filter.topic == null ? catalogue.all() : catalogue.under(catalogue.topic(filter.topic));
        return scored -> {
            Integer year = scored.book.volume().year();
            return (filter.from == null || (year != null && year >= filter.from))
                    && (filter.until == null || (year != null && year <= filter.until))
                    && scored.book.volume().papers() >= filter.minPapers
                    && !(filter.otherSeries && scored.book.isOfTheSeriesOf(book))
                    && !scored.book.papers().intersects(same)
                    && scored.book.papers().intersects(onTopic);
        };
    }

    /** What both have much of comes first. */
    private List<Recommendation.ComparedTopic> compare(List<Integer> own, IndexedVolume other) {
        List<Integer> topics = Stream.concat(own.stream(), MainTopics.of(catalogue, other.papers(), COMPARED).stream())
                .distinct()
                .sorted(comparingDouble(topic -> -Math.min(share(book, topic), share(other, topic))))
                .toList();
        Map<Integer, Integer> tree = MainTopics.tree(source.scheme, topics);
        return topics.stream()
                .map(topic -> {
                    Integer parent = tree.get(topic);
                    TopicName name = source.name(topic);
                    return new Recommendation.ComparedTopic(
                            name.iri(),
                            name.label(),
                            parent == null ? null : source.name(parent).iri(),
                            share(book, topic),
                            share(other, topic));
                })
                .toList();
    }

    private static double share(IndexedVolume book, int topic) {
        return Postings.share(book.count(topic), book.volume().papers());
    }
}
