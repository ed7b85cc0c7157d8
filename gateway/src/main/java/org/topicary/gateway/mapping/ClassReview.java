package org.topicary.gateway.mapping;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.Href;

/**
 * One source class under review.
 *
 * @param topic absent where the mapping has no links, and none was chosen
 * @param links those of the class, and of the others that its tree shows
 * @param looking the target class that the second tree is opened at
 */
public record ClassReview(
        MappingView mapping,
        @Nullable TopicName topic,
        @Nullable TopicName looking,
        OpenTree sourceTree,
        OpenTree targetTree,
        List<MappingLink> links) {
    /** What stands beside a topic of a tree, and where it leads. */
    public record Mark(Href href, @Nullable MappingLink link) {}

    public List<MappingLink> own() {
        return topic == null ? List.of() : of(topic.iri()).toList();
    }

    /** On the left a class's answer, and on the right the link to a class from the one under review. */
    public Mark mark(TopicName shown, boolean left) {
        return left
                ? new Mark(
                        mapping.review(shown.iri()),
                        of(shown.iri())
                                .filter(ClassReview::asserted)
                                .findFirst()
                                .orElse(null))
                : new Mark(look(shown.iri()), linkTo(shown));
    }

    /** The link that the class has already to the one that is chosen in the second tree. */
    public @Nullable MappingLink chosenLink() {
        return looking == null ? null : linkTo(looking);
    }

    private @Nullable MappingLink linkTo(TopicName target) {
        return own().stream()
                .filter(link -> link.target() != null && link.target().iri().equals(target.iri()))
                .findFirst()
                .orElse(null);
    }

    public Href look(String targetIri) {
        return mapping.home().with("topic", topic == null ? null : topic.iri()).with("look", targetIri);
    }

    /** The next class that has a proposal. */
    public Href next() {
        return mapping.home()
                .with(
                        "after",
                        own().stream()
                                .map(MappingLink::id)
                                .reduce((earlier, later) -> later)
                                .orElse(null));
    }

    public List<MatchRelation> relations() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(MatchRelation.NONE)));
    }

    static boolean asserted(MappingLink link) {
        return link.status() == LinkStatus.PROPOSED || link.status() == LinkStatus.ACCEPTED;
    }

    private Stream<MappingLink> of(String iri) {
        return links.stream().filter(link -> link.source().iri().equals(iri));
    }
}
