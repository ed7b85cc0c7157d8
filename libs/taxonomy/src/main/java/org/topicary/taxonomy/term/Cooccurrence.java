package org.topicary.taxonomy.term;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.language.Postings;

/**
 * How many entities (papers, authors or venues) terms share. No table of pairs is kept: a term's row is counted when it
 * is asked for, so memory grows with the uses of terms, and not with the square of their number. For one thread.
 */
public final class Cooccurrence {
    private final List<RoaringBitmap> entitiesOfTerm;
    private final int[][] termsOfEntity;
    private final int[] counts;

    public Cooccurrence(List<RoaringBitmap> entitiesOfTerm) {
        this.entitiesOfTerm = entitiesOfTerm;
        int entities = entitiesOfTerm.stream()
                        .filter(some -> !some.isEmpty())
                        .mapToInt(RoaringBitmap::last)
                        .max()
                        .orElse(-1)
                + 1;
        this.termsOfEntity = Postings.of(
                entities,
                entitiesOfTerm.size(),
                term -> entitiesOfTerm.get(term).toArray());
        this.counts = new int[entitiesOfTerm.size()];
    }

    public static Cooccurrence inPapers(TermVocabulary vocabulary) {
        return new Cooccurrence(vocabulary.terms().stream().map(Term::given).toList());
    }

    /** How many entities have any term. */
    public int entities() {
        return (int) Stream.of(termsOfEntity).filter(terms -> terms.length > 0).count();
    }

    /** How many terms each entity has. */
    public IntStream termCounts() {
        return Stream.of(termsOfEntity).mapToInt(terms -> terms.length);
    }

    public int count(int term) {
        return entitiesOfTerm.get(term).getCardinality();
    }

    public int shared(int one, int other) {
        return RoaringBitmap.andCardinality(entitiesOfTerm.get(one), entitiesOfTerm.get(other));
    }

    /** How many entities it shares with each other term. */
    public SparseVector row(int term) {
        return row(term, entitiesOfTerm.get(term));
    }

    /** The same, among these entities. */
    public SparseVector row(int term, RoaringBitmap entities) {
        IntStream.Builder met = IntStream.builder();
        for (int entity : entities.toArray()) {
            for (int other : entity < termsOfEntity.length ? termsOfEntity[entity] : new int[0]) {
                if (other != term && counts[other]++ == 0) {
                    met.add(other);
                }
            }
        }
        var row = new SparseVector(met.build().sorted().toArray(), other -> counts[other]);
        row.terms().forEach(other -> counts[other] = 0);
        return row;
    }
}
