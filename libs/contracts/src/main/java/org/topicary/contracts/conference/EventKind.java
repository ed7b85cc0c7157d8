package org.topicary.contracts.conference;

/** The conference ontology's classes of events. */
public enum EventKind {
    CONFERENCE,
    WORKSHOP,
    TUTORIAL,
    TRACK,
    SESSION,
    PANEL,
    TALK,
    ACADEMIC_EVENT,
    BREAK,
    MEAL,
    SOCIAL_EVENT,
    NON_ACADEMIC_EVENT,
    ORGANISED_EVENT
}
