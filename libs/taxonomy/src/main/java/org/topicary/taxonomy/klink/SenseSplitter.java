package org.topicary.taxonomy.klink;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.taxonomy.term.SparseVector;
import org.topicary.taxonomy.term.SubjectIndex;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * Splits an ambiguous keyword. This is word sense induction: the keywords that co-occur with it are clustered by single
 * linkage, on their other co-occurrences. Where several clusters each account for a good part of its papers, and
 * different people write those papers in different places, each becomes a keyword that is named after its cluster:
 * "java (indonesia)".
 */
final class SenseSplitter {
    private static final int COMPANIONS = 25;
    private static final int MIN_SHARED = 2;
    private static final int MIN_PAPERS = 5;
    private static final double MIN_SHARE = 0.2;
    private static final double LINKED = 0.15;
    private static final double MAX_OVERLAP = 0.1;

    private final TermVocabulary keywords;
    private final EntityCooccurrence papers;
    private final SubjectIndex indexing;

    /** The co-occurring keywords that mark a sense, the most specific first, and the papers that have them. */
    private record Sense(List<Integer> companions, RoaringBitmap papers) {}

    SenseSplitter(TermVocabulary keywords, EntityCooccurrence papers, SubjectIndex indexing) {
        this.keywords = keywords;
        this.papers = papers;
        this.indexing = indexing;
    }

    /** The keyword itself, unless it has several senses. */
    List<Term> of(int keyword) {
        Term term = keywords.term(keyword);
        List<Sense> senses = term.papers() < 2 * MIN_PAPERS ? List.of() : senses(keyword);
        if (senses.size() < 2 || !areApart(senses)) {
            return List.of(term);
        }
        RoaringBitmap rest = term.given().clone();
        senses.forEach(sense -> rest.andNot(sense.papers));
        List<RoaringBitmap> circles = senses.stream()
                .map(sense -> RoaringBitmap.or(
                        entities(sense, EntityCooccurrence.Kind.AUTHORS),
                        entities(sense, EntityCooccurrence.Kind.VENUES)))
                .toList();
        for (int paper : rest.toArray()) {
            SubjectIndex.Origin origin = indexing.origin(paper);
            RoaringBitmap circle =
                    RoaringBitmap.or(RoaringBitmap.bitmapOf(origin.authors()), RoaringBitmap.bitmapOf(origin.venues()));
            int nearest = IntStream.range(0, senses.size())
                    .filter(sense -> RoaringBitmap.intersects(circle, circles.get(sense)))
                    .findFirst()
                    .orElse(0);
            senses.get(nearest).papers.add(paper);
        }
        return senses.stream()
                .map(sense ->
                        Term.of(term.label() + " (" + keywords.label(sense.companions.get(0)) + ")", sense.papers))
                .toList();
    }

    /** The largest first. */
    private List<Sense> senses(int keyword) {
        SparseVector shared = papers.vector(keyword);
        List<Integer> open = shared.highest(COMPANIONS)
                .filter(other -> shared.get(other) >= MIN_SHARED)
                .boxed()
                .collect(toCollection(ArrayList::new));
        Map<Integer, SparseVector> company = open.stream()
                .collect(toMap(
                        other -> other,
                        other -> papers.vector(other)
                                .map(third -> third == keyword
                                        ? 0
                                        : papers.vector(other).get(third))));
        RoaringBitmap own = keywords.term(keyword).given();
        RoaringBitmap unclaimed = own.clone();
        var senses = new ArrayList<Sense>();
        while (!open.isEmpty()) {
            var cluster = new ArrayList<>(List.of(open.remove(0)));
            var found = new RoaringBitmap();
            for (int next = 0; next < cluster.size(); next++) {
                int member = cluster.get(next);
                List<Integer> near = open.stream()
                        .filter(other -> RoaringBitmap.intersects(
                                        RoaringBitmap.and(
                                                own, keywords.term(member).given()),
                                        keywords.term(other).given())
                                || requireNonNull(company.get(member)).cosine(requireNonNull(company.get(other)))
                                        >= LINKED)
                        .toList();
                open.removeAll(near);
                cluster.addAll(near);
                found.or(RoaringBitmap.and(unclaimed, keywords.term(member).given()));
            }
            unclaimed.andNot(found);
            // Keywords that hardly occur without it are its subtopics, and so do not mark a sense.
            boolean context =
                    cluster.stream().anyMatch(member -> keywords.term(member).papers() >= 2 * shared.get(member));
            if (context && found.getCardinality() >= Math.max(MIN_PAPERS, MIN_SHARE * own.getCardinality())) {
                senses.add(new Sense(cluster, found));
            }
        }
        senses.sort(comparingInt(sense -> -sense.papers.getCardinality()));
        return senses;
    }

    private boolean areApart(List<Sense> senses) {
        return Stream.of(EntityCooccurrence.Kind.AUTHORS, EntityCooccurrence.Kind.VENUES)
                .allMatch(kind -> {
                    List<RoaringBitmap> each =
                            senses.stream().map(sense -> entities(sense, kind)).toList();
                    int sum = each.stream()
                            .mapToInt(RoaringBitmap::getCardinality)
                            .sum();
                    int distinct = RoaringBitmap.or(each.iterator()).getCardinality();
                    // A collection that is all from one venue says nothing by it.
                    return (kind == EntityCooccurrence.Kind.VENUES && distinct == 1)
                            || sum - distinct
                                    <= MAX_OVERLAP
                                            * each.stream()
                                                    .mapToInt(RoaringBitmap::getCardinality)
                                                    .min()
                                                    .orElse(0);
                });
    }

    private RoaringBitmap entities(Sense sense, EntityCooccurrence.Kind kind) {
        var entities = new RoaringBitmap();
        IntStream.of(sense.papers.toArray()).forEach(paper -> entities.add(kind.of(paper, indexing)));
        return entities;
    }
}
