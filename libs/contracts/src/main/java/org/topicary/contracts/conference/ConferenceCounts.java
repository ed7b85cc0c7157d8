package org.topicary.contracts.conference;

/** How much a conference holds. Records that are merged count as one person or organisation. */
public record ConferenceCounts(int papers, int authorLists, int people, int organisations, int events, int roles) {
    public ConferenceCounts withAgents(int distinctPeople, int distinctOrganisations) {
        return new ConferenceCounts(papers, authorLists, distinctPeople, distinctOrganisations, events, roles);
    }
}
