package org.topicary.taxonomy.term;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.scheme.Spelling;

/** What editors have decided. A run keeps each relation that they accepted, and makes none that they rejected. */
public final class EditorDecisions {
    public static final EditorDecisions NONE = new EditorDecisions(List.of());

    private final List<Ruling> rulings;
    private final Map<String, List<Ruling>> byName = new HashMap<>();

    /** Terms are named by a label or a synonym. */
    public record Ruling(LearnedRelationKind kind, String term, String target, boolean accepted, String evidence) {}

    public EditorDecisions(List<Ruling> rulings) {
        this.rulings = List.copyOf(rulings);
        for (Ruling ruling : rulings) {
            Stream.of(ruling.term, ruling.target)
                    .forEach(name -> byName.computeIfAbsent(Spelling.looseKey(name), first -> new ArrayList<>())
                            .add(ruling));
        }
    }

    public List<Ruling> all() {
        return rulings;
    }

    /** Whether editors have accepted a link from it or to it, so that it must stay, and stay whole. */
    public boolean pin(Term term) {
        return about(term).anyMatch(ruling -> ruling.accepted && ruling.kind != LearnedRelationKind.SYNONYM);
    }

    /** Terms with a link between them are as surely two as those whose merging was rejected. */
    boolean keepApart(Term one, Term other) {
        Set<Ruling> aboutOther = about(other).collect(toSet());
        return !aboutOther.isEmpty()
                && about(one)
                        .filter(aboutOther::contains)
                        .anyMatch(ruling -> ruling.accepted != (ruling.kind == LearnedRelationKind.SYNONYM));
    }

    /** Joins the terms that editors have called synonyms. */
    public TermVocabulary applyTo(TermVocabulary vocabulary) {
        var merger = new TermClusters(vocabulary, this);
        for (Ruling ruling : rulings) {
            if (ruling.accepted && ruling.kind == LearnedRelationKind.SYNONYM) {
                vocabulary
                        .find(ruling.term)
                        .ifPresent(term -> vocabulary
                                .find(ruling.target)
                                .ifPresent(synonym -> merger.merge(term, synonym, 1, ruling.evidence)));
            }
        }
        return merger.result();
    }

    private Stream<Ruling> about(Term term) {
        return byName.isEmpty()
                ? Stream.empty()
                : term.names().flatMap(name -> byName.getOrDefault(Spelling.looseKey(name), List.of()).stream());
    }
}
