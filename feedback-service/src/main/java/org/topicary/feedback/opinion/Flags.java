package org.topicary.feedback.opinion;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.feedback.contribution.Rating;
import org.topicary.scheme.Links;
import org.topicary.scheme.Snapshot;

/**
 * Finds the branches that need a review. Complaints are charged to the smallest branch that has enough of them, so one
 * bad corner does not flag all that is above it, and a large branch needs more than scattered ones.
 */
final class Flags {
    private static final int MIN_PEOPLE = 2;
    private static final int TOPICS_PER_COMPLAINT = 50;

    private final Snapshot scheme;
    private final int threshold;

    /** The ratings in each branch that has any, by its top topic. */
    private final Map<Integer, List<Placed>> within = new HashMap<>();

    record Vote(String topicIri, String author, boolean negative) {}

    private record Placed(int topic, Vote vote) {}

    private record Branch(int top, int size) {}

    Flags(Snapshot scheme, List<Vote> votes, int threshold) {
        this.scheme = scheme;
        this.threshold = threshold;
        for (Vote vote : votes) {
            scheme.findByIri(vote.topicIri)
                    .ifPresent(topic -> withRelatives(scheme.parents(), topic).stream()
                            .forEach(top -> within.computeIfAbsent(top, first -> new ArrayList<>())
                                    .add(new Placed(topic, vote))));
        }
    }

    List<FlaggedBranch> branches() {
        List<Branch> smallestFirst = within.entrySet().stream()
                .filter(branch -> negative(branch.getValue()).size() >= threshold)
                .map(branch -> new Branch(
                        branch.getKey(),
                        withRelatives(scheme.children(), branch.getKey()).cardinality()))
                .sorted(comparingInt(Branch::size).thenComparingInt(Branch::top))
                .toList();
        var charged = new BitSet();
        var flagged = new ArrayList<FlaggedBranch>();
        for (Branch branch : smallestFirst) {
            List<Placed> ratings = requireNonNull(within.get(branch.top)).stream()
                    .filter(rating -> !charged.get(rating.topic))
                    .toList();
            List<Placed> complaints = negative(ratings);
            int people = (int) complaints.stream()
                    .map(rating -> rating.vote.author)
                    .distinct()
                    .count();
            if (complaints.size() >= Math.max(threshold, branch.size / TOPICS_PER_COMPLAINT)
                    && people >= MIN_PEOPLE
                    && 2 * complaints.size() >= ratings.size()) {
                ratings.forEach(rating -> charged.set(rating.topic));
                flagged.add(new FlaggedBranch(
                        Rating.name(scheme, branch.top),
                        branch.size,
                        complaints.size(),
                        ratings.size(),
                        people,
                        worst(complaints)));
            }
        }
        flagged.sort(comparingInt(FlaggedBranch::negativeRatings).reversed());
        return flagged;
    }

    private List<TopicName> worst(List<Placed> complaints) {
        return complaints.stream()
                .collect(groupingBy(Placed::topic, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .map(count -> Rating.name(scheme, count.getKey()))
                .toList();
    }

    private static List<Placed> negative(List<Placed> ratings) {
        return ratings.stream().filter(rating -> rating.vote.negative).toList();
    }

    private static BitSet withRelatives(Links links, int topic) {
        BitSet topics = links.reachableFrom(topic);
        topics.set(topic);
        return topics;
    }
}
