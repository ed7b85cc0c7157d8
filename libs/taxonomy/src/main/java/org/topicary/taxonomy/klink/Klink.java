package org.topicary.taxonomy.klink;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.topicary.taxonomy.term.Indexing;
import org.topicary.taxonomy.term.Merger;
import org.topicary.taxonomy.term.Progress;
import org.topicary.taxonomy.term.Rulings;
import org.topicary.taxonomy.term.Structure;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.Vocabulary;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.scheme.Spelling;

/**
 * Klink-2's loop. Each round infers the links, and then merges equivalent keywords, or else splits ambiguous ones, or
 * else filters out generic ones. The round that changes no keyword is the last. One comes, since a keyword is split only
 * once, and the other steps leave fewer keywords.
 */
public final class Klink {
    private final Indexing indexing;
    private final Rulings rulings;
    private final NameMeasure names;
    private final Set<String> seeds;
    private final Set<String> senses = new HashSet<>();
    private final List<DroppedTerm> dropped = new ArrayList<>();

    public record Result(Structure structure, List<DroppedTerm> dropped, int rounds) {}

    /** Seeds are neither split nor filtered out. */
    public Klink(Indexing indexing, Rulings rulings, NameMeasure names, List<String> seeds) {
        this.indexing = indexing;
        this.rulings = rulings;
        this.names = names;
        this.seeds = seeds.stream().map(Spelling::looseKey).collect(toSet());
    }

    public Result run(Vocabulary given, Progress progress) {
        Vocabulary next = new Merger(given, rulings).mergeVariants().result();
        for (int round = 1; ; round++) {
            Vocabulary keywords = next;
            String stage = "inferring relations, round " + round;
            progress.report(stage, 0, (long) keywords.size());
            List<Entities> entities = Stream.of(Entities.Kind.values())
                    .map(kind -> new Entities(kind, keywords, indexing))
                    .toList();
            Structure structure = new Relations(keywords, entities, names)
                    .infer(rulings, done -> progress.report(stage, done, (long) keywords.size()));
            next = new Equivalents(structure, entities).merged(rulings);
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

    private Vocabulary split(Vocabulary keywords, Entities papers) {
        var splitter = new Senses(keywords, papers, indexing);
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
        return new Vocabulary(all);
    }

    private Vocabulary filtered(Vocabulary keywords, Entities papers) {
        var kept = new ArrayList<Term>();
        for (int number = 0; number < keywords.size(); number++) {
            Term keyword = keywords.term(number);
            Generic.reason(keyword, papers.counts().row(number), indexing.size())
                    .filter(reason -> !isFixed(keyword))
                    .ifPresentOrElse(reason -> dropped.add(keyword.dropped(reason)), () -> kept.add(keyword));
        }
        return new Vocabulary(kept);
    }

    private boolean isFixed(Term keyword) {
        return rulings.pin(keyword) || keyword.names().map(Spelling::looseKey).anyMatch(seeds::contains);
    }
}
