package org.topicary.conference.graph;

import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Role;

/** The IRIs that are minted. Each is the address of its own description, and lesser things are fragments of one. */
public record ConferenceIris(String base) {
    public static String graph(String conference) {
        return "urn:topicary:conference:" + conference;
    }

    public String conference(String name) {
        return base + "/conferences/" + name;
    }

    public String paper(String conference, String key) {
        return conference(conference) + "/papers/" + key;
    }

    public String event(String conference, String key) {
        return conference(conference) + (key.equals(Programme.WHOLE) ? "" : "/events/" + key);
    }

    /** An agent's id begins with its kind's section. */
    public String agent(String id) {
        return base + "/" + id;
    }

    public String series(String id) {
        return base + "/conference-series/" + id;
    }

    public String roles() {
        return base + "/roles";
    }

    public String role(Role role) {
        return role.inOntology()
                ? ConferenceNamespaces.term("role:" + role.id()).stringValue()
                : roles() + "/" + role.id();
    }

    String dump(String conference) {
        return base + "/api/v1/conferences/" + conference + "/dump";
    }
}
