package org.topicary.taxonomy.klink;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.scheme.Spelling;
import org.topicary.taxonomy.term.EditorDecisions;
import org.topicary.taxonomy.term.LearningProgress;
import org.topicary.taxonomy.term.SubjectIndex;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermClusters;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * Klink-2's loop. Each round infers the links, and then merges equivalent keywords, or else splits ambiguous ones, or
 * else filters out generic ones. The round that changes no keyword is the last. One comes, since a keyword is split only
 * once, and the other steps leave fewer keywords.
 */
public final class Klink {
    private final SubjectIndex indexing;
    private final EditorDecisions rulings;
    private final NameMeasure names;
    private final Set<String> seeds;
    private final Set<String> senses = new HashSet<>();
    private final List<DroppedTerm> dropped = new ArrayList<>();

    public record Result(TermGraph structure, List<DroppedTerm> dropped, int rounds) {}

    /** Seeds are neither split nor filtered out. */
    public Klink(SubjectIndex indexing, EditorDecisions rulings, NameMeasure names, List<String> seeds) {
        this.indexing = indexing;
        this.rulings = rulings;
        this.names = names;
        this.seeds = seeds.stream().map(Spelling::looseKey).collect(toSet());
    }

    public Result run(TermVocabulary given, LearningProgress progress) {
        TermVocabulary next = new TermClusters(given, rulings).mergeVariants().result();
        for (int round = 1; ; round++) {
            TermVocabulary keywords = next;
            String stage = "inferring relations, round " + round;
            progress.report(stage, 0, (long) keywords.size());
            List<EntityCooccurrence> entities = Stream.of(EntityCooccurrence.Kind.values())
                    .map(kind -> new EntityCooccurrence(kind, keywords, indexing))
                    .toList();
            TermGraph structure = new RelationInference(keywords, entities, names)
                    .infer(rulings, done -> progress.report(stage, done, (long) keywords.size()));
            next = new KeywordMerger(structure, entities).merged(rulings);
            if (next.size() == keywords.size()) {
                next = split(keywords, entities.get(0));
            }
            if (next.size() == keywords.size()) {
                next = filtered(keywords, entities.get(0));
            }
            if (next.size() == keywords.size()) {
                return new Result(structure, List.copyOf(dropped), round);
            }
        }
    }

    private TermVocabulary split(TermVocabulary keywords, EntityCooccurrence papers) {
        var splitter = new SenseSplitter(keywords, papers, indexing);
        var all = new ArrayList<Term>();
        for (int number = 0; number < keywords.size(); number++) {
            Term keyword = keywords.term(number);
            List<Term> parts = isFixed(keyword) || keyword.names().anyMatch(senses::contains)
                    ? List.of(keyword)
                    : splitter.of(number);
            if (parts.size() == 1
                    || parts.stream()
                            .anyMatch(part -> keywords.find(part.label()).isPresent())) {
                all.add(keyword);
            } else {
                all.addAll(parts);
                parts.forEach(part -> senses.add(part.label()));
                dropped.add(keyword.dropped(parts.stream()
                        .map(Term::label)
                        .collect(joining("' and '", "It is ambiguous, and was split into '", "'."))));
            }
        }
        return new TermVocabulary(all);
    }

    private TermVocabulary filtered(TermVocabulary keywords, EntityCooccurrence papers) {
        var kept = new ArrayList<Term>();
        for (int number = 0; number < keywords.size(); number++) {
            Term keyword = keywords.term(number);
            GenericKeywordFilter.reason(keyword, papers.counts().row(number), indexing.size())
                    .filter(reason -> !isFixed(keyword))
                    .ifPresentOrElse(reason -> dropped.add(keyword.dropped(reason)), () -> kept.add(keyword));
        }
        return new TermVocabulary(kept);
    }

    private boolean isFixed(Term keyword) {
        return rulings.pin(keyword) || keyword.names().map(Spelling::looseKey).anyMatch(seeds::contains);
    }
}
