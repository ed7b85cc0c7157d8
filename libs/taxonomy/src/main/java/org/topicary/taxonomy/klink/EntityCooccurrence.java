package org.topicary.taxonomy.klink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.roaringbitmap.RoaringBitmap;
import org.topicary.taxonomy.term.Cooccurrence;
import org.topicary.taxonomy.term.SparseVector;
import org.topicary.taxonomy.term.SubjectIndex;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermVocabulary;

/** Keywords by the papers, the authors or the venues that have them, with Klink-2's measures over these. */
final class EntityCooccurrence {
    /** Nearly all keywords share a venue, so a vector keeps only its largest components. */
    private static final int COMPONENTS = 200;

    private final Kind kind;
    private final Cooccurrence counts;
    private final List<SparseVector> vectors;
    private final List<SortedMap<Integer, RoaringBitmap>> byYear = new ArrayList<>();

    enum Kind {
        PAPERS(0.028),
        AUTHORS(0.1),
        VENUES(0.5);

        /** What H and T must exceed where names are as alike as usual. About one in seven positive values does. */
        final double threshold;

        Kind(double threshold) {
            this.threshold = threshold;
        }

        int[] of(int paper, SubjectIndex indexing) {
            return switch (this) {
                case PAPERS -> new int[] {paper};
                case AUTHORS -> indexing.origin(paper).authors();
                case VENUES -> indexing.origin(paper).venues();
            };
        }
    }

    EntityCooccurrence(Kind kind, TermVocabulary keywords, SubjectIndex indexing) {
        this.kind = kind;
        var all = new ArrayList<RoaringBitmap>();
        for (Term keyword : keywords.terms()) {
            var entities = new RoaringBitmap();
            var years = new TreeMap<Integer, RoaringBitmap>();
            for (int paper : keyword.given().toArray()) {
                int year = indexing.origin(paper).year();
                int[] ofPaper = kind.of(paper, indexing);
                entities.add(ofPaper);
                if (year != SubjectIndex.NO_YEAR) {
                    years.computeIfAbsent(year, first -> new RoaringBitmap()).add(ofPaper);
                }
            }
            all.add(entities);
            byYear.add(years);
        }
        counts = new Cooccurrence(all);
        vectors = keywords.numbers()
                .mapToObj(keyword -> counts.row(keyword).only(COMPONENTS))
                .toList();
    }

    Kind kind() {
        return kind;
    }

    Cooccurrence counts() {
        return counts;
    }

    SparseVector vector(int keyword) {
        return vectors.get(keyword);
    }

    /** c(x, y). */
    double cosine(int x, int y) {
        return vector(x).cosine(vector(y));
    }

    /** The first factor of H(x, y): positive where y is the broader. */
    double subsumption(int x, int y) {
        double shared = counts.shared(x, y);
        return shared == 0 ? 0 : shared / counts.count(x) - shared / counts.count(y);
    }

    /** The first factor of T(x, y), which sees a link that authors stopped stating once it had become obvious. */
    double earlySubsumption(int x, int y) {
        return earlyShare(x, y) - earlyShare(y, x);
    }

    OptionalInt debut(int keyword) {
        return byYear.get(keyword).keySet().stream().mapToInt(Integer::intValue).findFirst();
    }

    private double earlyShare(int x, int y) {
        double shared = 0;
        double own = 0;
        for (Map.Entry<Integer, RoaringBitmap> year : byYear.get(x).entrySet()) {
            double age = year.getKey() - byYear.get(x).firstKey() + 1.0;
            RoaringBitmap ofY = byYear.get(y).get(year.getKey());
            own += year.getValue().getCardinality() / (age * age);
            shared += ofY == null ? 0 : RoaringBitmap.andCardinality(year.getValue(), ofY) / (age * age);
        }
        return own == 0 ? 0 : shared / own;
    }
}
