package org.topicary.contracts.conference;

/** The two kinds of agent. Ids are unique within a kind. */
public enum AgentKind {
    PERSON("people"),
    ORGANISATION("organisations");

    private final String section;

    AgentKind(String section) {
        this.section = section;
    }

    /** The first segment of their addresses. */
    public String section() {
        return section;
    }
}
