package org.topicary.taxonomy.term;

import java.util.List;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.LearnedRelation;
import org.topicary.contracts.learning.LearnedRelationKind;

/**
 * A subject term or a keyword, with the numbers of its papers. Bitmaps are shared, so none is ever written to.
 *
 * @param given the papers that came with it
 * @param mentioned the papers whose text names it; empty until the texts have been read
 */
public record Term(String label, List<LearnedRelation> synonyms, RoaringBitmap given, RoaringBitmap mentioned) {
    public static Term of(String label, RoaringBitmap given) {
        return new Term(label, List.of(), given, new RoaringBitmap());
    }

    /** How many papers were given it. */
    public int papers() {
        return given.getCardinality();
    }

    public Stream<String> names() {
        return Stream.concat(Stream.of(label), synonyms.stream().map(LearnedRelation::target));
    }

    /** As if every paper that mentions it had been given it. */
    public Term completed() {
        return new Term(label, synonyms, RoaringBitmap.or(given, mentioned), mentioned);
    }

    public Term absorbing(Term other, double confidence, String evidence) {
        var synonym = new LearnedRelation(LearnedRelationKind.SYNONYM, other.label, confidence, List.of(evidence));
        return new Term(
                label,
                Stream.of(synonyms, List.of(synonym), other.synonyms)
                        .flatMap(List::stream)
                        .toList(),
                RoaringBitmap.or(given, other.given),
                RoaringBitmap.or(mentioned, other.mentioned));
    }

    public DroppedTerm dropped(String reason) {
        return new DroppedTerm(label, papers(), reason);
    }
}
