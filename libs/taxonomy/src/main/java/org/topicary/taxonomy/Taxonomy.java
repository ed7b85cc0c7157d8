package org.topicary.taxonomy;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.draft.ReasonedEdit;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.LearnedRelation;
import org.topicary.contracts.learning.LearnedRelationKind;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.TermSource;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.scheme.Spelling;
import org.topicary.taxonomy.term.Term;
import org.topicary.taxonomy.term.TermGraph;
import org.topicary.taxonomy.term.TermGraph.Link;
import org.topicary.taxonomy.term.TermVocabulary;

/**
 * What a run has learned. It is stored as JSON, so its shape may only be added to.
 *
 * @param terms the most used first
 */
public record Taxonomy(
        TermSource source, int papers, List<LearnedTerm> terms, List<DroppedTerm> dropped, List<String> notes) {

    /** The terms of a structure that are wanted, with their links to one another. */
    public static List<LearnedTerm> terms(TermGraph structure, IntPredicate wanted) {
        TermVocabulary vocabulary = structure.vocabulary();
        List<List<Link>> links = vocabulary
                .numbers()
                .mapToObj(term -> structure.links(term).stream()
                        .filter(link -> wanted.test(term) && wanted.test(link.to()))
                        .toList())
                .toList();
        int[] children = new int[vocabulary.size()];
        links.stream()
                .flatMap(List::stream)
                .filter(link -> link.kind() == LearnedRelationKind.PARENT)
                .forEach(link -> children[link.to()]++);
        return vocabulary
                .numbers()
                .filter(wanted)
                .mapToObj(number -> {
                    Term term = vocabulary.term(number);
                    Stream<LearnedRelation> linked = links.get(number).stream()
                            .map(link -> new LearnedRelation(
                                    link.kind(), vocabulary.label(link.to()), link.confidence(), link.evidence()));
                    return new LearnedTerm(
                            term.label(),
                            term.papers(),
                            children[number],
                            Stream.concat(linked, term.synonyms().stream()).toList());
                })
                .toList();
    }

    /** The terms without a parent, those with the most children first. */
    public Stream<LearnedTerm> top() {
        return terms.stream().filter(LearnedTerm::atTop).sorted(comparingInt(term -> -term.childCount()));
    }

    public Stream<LearnedTerm> children(String parent) {
        String key = Spelling.key(parent);
        String label = terms.stream()
                .filter(term -> term.names().map(Spelling::key).anyMatch(key::equals))
                .map(LearnedTerm::label)
                .findFirst()
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because("The run has no term '" + parent + "'."));
        return terms.stream()
                .filter(term -> term.parents().anyMatch(link -> link.target().equals(label)));
    }

    public int count(LearnedRelationKind kind) {
        return (int) terms.stream().flatMap(term -> term.relations(kind)).count();
    }

    /** The edits that make an empty scheme into this one. Each term comes after its parents. */
    public List<ReasonedEdit> edits() {
        var edits = new ArrayList<ReasonedEdit>();
        var added = new HashSet<String>();
        List<LearnedTerm> waiting = terms;
        while (!waiting.isEmpty()) {
            var later = new ArrayList<LearnedTerm>();
            for (LearnedTerm term : waiting) {
                List<LearnedRelation> parents = term.parents().toList();
                if (!parents.stream().map(LearnedRelation::target).allMatch(added::contains)) {
                    later.add(term);
                    continue;
                }
                added.add(term.label());
                edits.add(
                        parents.isEmpty()
                                ? new ReasonedEdit(
                                        Edit.of(ChangeAction.ADD_TOPIC, term.label(), null),
                                        "Papers that have it: " + term.papers() + ".")
                                : edit(ChangeAction.ADD_TOPIC, term, parents.get(0)));
                parents.stream().skip(1).forEach(parent -> edits.add(edit(ChangeAction.ADD_PARENT, term, parent)));
            }
            waiting = later;
        }
        for (LearnedTerm term : terms) {
            term.relations(LearnedRelationKind.CONTRIBUTES_TO)
                    .forEach(link -> edits.add(edit(ChangeAction.ADD_CONTRIBUTES_TO, term, link)));
            term.relations(LearnedRelationKind.SYNONYM)
                    .forEach(synonym -> edits.add(edit(ChangeAction.ADD_ALTERNATIVE_LABEL, term, synonym)));
        }
        return edits;
    }

    private static ReasonedEdit edit(ChangeAction action, LearnedTerm term, LearnedRelation relation) {
        return new ReasonedEdit(
                Edit.of(action, term.label(), relation.target()),
                String.format(
                        Locale.ROOT,
                        "Learned with a confidence of %.2f. %s",
                        relation.confidence(),
                        String.join(" ", relation.evidence())));
    }
}
