package org.topicary.contracts.mapping;

/** A link that is in force, by the IRIs of its ends. */
public record AcceptedLink(String source, String target, MatchRelation relation) {
    public AcceptedLink inverse() {
        return new AcceptedLink(target, source, relation.inverse());
    }
}
