package org.topicary.classifier.insight;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.BranchTable;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Trends;
import org.topicary.contracts.problem.ProblemCode;

/** Rexplore's and EDAM's questions, over a span of years. A topic always counts with its descendants. */
public final class Timeline {
    private static final int FEWEST_TO_GROW = 3;

    private final Corpus corpus;
    private final List<Integer> years;
    private final BitSet inSpan = new BitSet();

    /** A paper without a year is in the span only if that has no bounds. */
    public Timeline(Corpus corpus, @Nullable Integer from, @Nullable Integer until) {
        if (from != null && until != null && from > until) {
            throw ProblemCode.INVALID_INPUT.because("'from' must not be later than 'until'.");
        }
        this.corpus = corpus;
        this.years = corpus.years.between(from, until);
        for (int paper = 0; paper < corpus.size(); paper++) {
            int year = corpus.items.get(paper).year;
            inSpan.set(
                    paper,
                    year == Item.NO_YEAR
                            ? from == null && until == null
                            : (from == null || year >= from) && (until == null || year <= until));
        }
    }

    public BitSet papers() {
        return (BitSet) inSpan.clone();
    }

    public Trends trends(String scheme, @Nullable String topicName, int limit) {
        Integer topic = topicName == null ? null : corpus.topic(topicName);
        BitSet papers = topic == null ? papers() : under(topic);
        IntStream below = topic == null
                ? IntStream.range(0, corpus.scheme.size())
                : corpus.scheme.children().reachableFrom(topic).stream().filter(other -> other != topic);
        int[] byAuthor = byAuthor(papers);
        return new Trends(
                topic == null ? null : corpus.name(topic),
                scheme,
                papers.cardinality(),
                years.stream().map(year -> count(year, topic)).toList(),
                growing(below, limit),
                Postings.ranked(byAuthor, limit)
                        .mapToObj(author -> new Trends.Leader(corpus.authors.text(author), byAuthor[author]))
                        .toList(),
                venues(papers, limit));
    }

    /** Those with the most papers in the topic in which they have fewer come first. */
    public List<SharedAuthor> authorsInBoth(String first, String second, int leastCareer, int mostCareer, int limit) {
        int[] inFirst = byAuthor(under(corpus.topic(first)));
        int[] inSecond = byAuthor(under(corpus.topic(second)));
        int[] debuts = new int[corpus.authors.size()];
        Arrays.fill(debuts, Integer.MAX_VALUE);
        corpus.items.stream().filter(item -> item.year != Item.NO_YEAR).forEach(item -> {
            for (int author : item.authors) {
                debuts[author] = Math.min(debuts[author], item.year);
            }
        });
        int now = years.isEmpty() ? 0 : years.get(years.size() - 1);
        int[] inBoth = IntStream.range(0, debuts.length)
                .map(author -> now - debuts[author] >= leastCareer && now - debuts[author] <= mostCareer
                        ? Math.min(inFirst[author], inSecond[author])
                        : 0)
                .toArray();
        return Postings.ranked(inBoth, limit)
                .mapToObj(author -> new SharedAuthor(
                        corpus.authors.text(author),
                        inFirst[author],
                        inSecond[author],
                        debuts[author],
                        now - debuts[author]))
                .toList();
    }

    /** The children that have papers, the largest first. */
    public BranchTable table(String topicName) {
        int topic = corpus.topic(topicName);
        Stream<BranchTable.BranchRow> children = IntStream.of(
                        corpus.scheme.children().of(topic))
                .mapToObj(this::row)
                .filter(row -> row.total() > 0)
                .sorted(comparingInt(BranchTable.BranchRow::total).reversed());
        return new BranchTable(
                years, Stream.concat(Stream.of(row(topic)), children).toList());
    }

    private BranchTable.BranchRow row(int topic) {
        List<Integer> papers =
                years.stream().map(year -> corpus.years.papers(year, topic)).toList();
        return new BranchTable.BranchRow(
                corpus.name(topic), papers.stream().mapToInt(count -> count).sum(), papers);
    }

    /**
     * The gain in share alone would favour what is large, and the ratio alone what is tiny. Their product, with the ratio
     * on a logarithmic scale, is the topic's term in the Jeffreys divergence of the two years.
     */
    private List<Trends.Growth> growing(IntStream topics, int limit) {
        if (years.size() < 2) {
            return List.of();
        }
        int first = years.get(0);
        int last = years.get(years.size() - 1);
        // One paper of the smaller year, so that growth from nothing is finite, and no greater for a small first year.
        double floor = 1.0 / Math.min(corpus.years.papers(first), corpus.years.papers(last));
        ToDoubleFunction<Integer> growth = topic -> {
            double before = (double) corpus.years.papers(first, topic) / corpus.years.papers(first);
            double after = (double) corpus.years.papers(last, topic) / corpus.years.papers(last);
            return Math.max(0, after - before) * Math.log((after + floor) / (before + floor));
        };
        return topics.boxed()
                .filter(topic -> corpus.years.papers(last, topic) >= FEWEST_TO_GROW && growth.applyAsDouble(topic) > 0)
                .sorted(comparingDouble(growth).reversed())
                .limit(limit)
                .map(topic -> new Trends.Growth(corpus.name(topic), count(first, topic), count(last, topic)))
                .toList();
    }

    private Trends.YearCount count(int year, @Nullable Integer topic) {
        int papers = topic == null ? corpus.years.papers(year) : corpus.years.papers(year, topic);
        return new Trends.YearCount(year, papers, Postings.share(papers, corpus.years.papers(year)));
    }

    private BitSet under(int topic) {
        BitSet papers = corpus.under(topic);
        papers.and(inSpan);
        return papers;
    }

    private int[] byAuthor(BitSet papers) {
        int[] counts = new int[corpus.authors.size()];
        papers.stream().forEach(paper -> {
            for (int author : corpus.items.get(paper).authors) {
                counts[author]++;
            }
        });
        return counts;
    }

    /** The editions of a conference are one venue. */
    private List<Trends.Leader> venues(BitSet papers, int limit) {
        int[] byTitle = new int[corpus.titles.size()];
        papers.stream()
                .map(paper -> corpus.items.get(paper).title)
                .filter(title -> title != Dictionary.NONE)
                .forEach(title -> byTitle[title]++);
        var venues = new TreeMap<String, Integer>(String.CASE_INSENSITIVE_ORDER);
        Postings.ranked(byTitle, byTitle.length)
                .forEach(title -> venues.merge(
                        StringUtils.defaultIfEmpty(Book.series(corpus.titles.text(title)), corpus.titles.text(title)),
                        byTitle[title],
                        Integer::sum));
        return venues.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(limit)
                .map(venue -> new Trends.Leader(venue.getKey(), venue.getValue()))
                .toList();
    }
}
