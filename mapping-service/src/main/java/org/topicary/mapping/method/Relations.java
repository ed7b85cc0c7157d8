package org.topicary.mapping.method;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.mapping.compare.Labels;
import org.topicary.mapping.match.Side;
import org.topicary.mapping.match.Verdicts;

/** Names the relation of a link, from the words of its labels and from the hierarchy. */
final class Relations {
    private static final Pattern CONJUNCTION = Pattern.compile("(?i)\\s(?:and|or|&)\\s");

    private final Side source;
    private final Side target;
    private final Cardinality cardinality;
    private final List<List<Set<String>>> sourceWords;
    private final List<List<Set<String>>> targetWords;

    Relations(Side source, Side target, Cardinality cardinality) {
        this.source = source;
        this.target = target;
        this.cardinality = cardinality;
        this.sourceWords = words(source);
        this.targetWords = words(target);
    }

    /** The counterpart is the target that the source class is linked to, if there is one. */
    MatchRelation between(int from, int to, int counterpart) {
        if (counterpart != Verdicts.NO_COUNTERPART && to != counterpart) {
            if (target.snapshot().parents().reachableFrom(counterpart).get(to)) {
                return MatchRelation.BROAD;
            }
            if (cardinality == Cardinality.ONE_TO_ONE
                    && target.snapshot().parents().reachableFrom(to).get(counterpart)) {
                return MatchRelation.NARROW;
            }
        }
        Set<String> own = sourceWords.get(from).get(0);
        Set<String> other = targetWords.get(to).get(0);
        if (!Collections.disjoint(sourceWords.get(from), targetWords.get(to))) {
            // An alternative label is often no more than a near synonym.
            return own.equals(other) && to == counterpart ? MatchRelation.EXACT : MatchRelation.CLOSE;
        } else if (own.containsAll(other)) {
            return enumerates(source.snapshot().topic(from).label(), other) && cardinality == Cardinality.ONE_TO_ONE
                    ? MatchRelation.NARROW
                    : MatchRelation.BROAD;
        } else if (cardinality == Cardinality.MANY_TO_ONE) {
            return to == counterpart ? MatchRelation.BROAD : MatchRelation.RELATED;
        } else if (other.containsAll(own)) {
            return enumerates(target.snapshot().topic(to).label(), own) ? MatchRelation.BROAD : MatchRelation.NARROW;
        }
        return to == counterpart ? MatchRelation.CLOSE : MatchRelation.RELATED;
    }

    /** More words make a label narrower, as in "soil chemistry", unless they list something else, as in "botany and zoology". */
    private static boolean enumerates(String longer, Set<String> shorter) {
        return CONJUNCTION.splitAsStream(longer).anyMatch(part -> shorter.containsAll(Labels.words(part)));
    }

    private static List<List<Set<String>>> words(Side side) {
        return side.snapshot().topics().stream()
                .map(topic -> Labels.of(topic).stream().map(Labels::words).toList())
                .toList();
    }
}
