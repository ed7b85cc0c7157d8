package org.topicary.alignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topicary.alignment.candidate.KnownLinks;
import org.topicary.alignment.candidate.ScoredLink;
import org.topicary.contracts.mapping.MatchRelation;

/** Lists what is kept of each class's candidates: accepted links first, then the best of the others, then rejected ones. */
record CandidateRanking(RelationClassifier relations, KnownLinks decisions, Map<Integer, Integer> asserted, int top) {
    List<MappingResult.Link> links(int source, List<ScoredLink> ranked) {
        int proposed = asserted.getOrDefault(source, KnownLinks.NO_COUNTERPART);
        var links = new ArrayList<MappingResult.Link>();
        if (proposed == KnownLinks.NO_COUNTERPART && !decisions.settled(source)) {
            links.add(new MappingResult.Link(source, null, null, MatchRelation.NONE, true));
        }
        Set<Integer> judged = decisions.judged(source);
        int counterpart = decisions.right(source).stream().min(Integer::compare).orElse(proposed);
        int rank = 0;
        for (ScoredLink each : ranked.stream()
                .sorted(Comparator.comparing(each -> !decisions.isRight(source, each.target())))
                .toList()) {
            boolean rejected = decisions.isWrong(source, each.target());
            if (judged.contains(each.target()) || each.target() == proposed || (rank < top && each.score() > 0)) {
                rank += rejected ? 0 : 1;
                links.add(new MappingResult.Link(
                        source,
                        each,
                        rejected ? null : rank,
                        relations.between(source, each.target(), counterpart),
                        each.target() == proposed));
            }
        }
        return links;
    }
}
